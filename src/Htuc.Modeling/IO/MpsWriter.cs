using System.Globalization;
using System.Text;
using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.IO;

/// <summary>Writes a program's extensive form as free-format MPS. A second-stage name ends in @ and its scenario.</summary>
internal sealed class MpsWriter
{
    private const long MostCoefficients = 50_000_000;
    private const double Infinity = double.PositiveInfinity;

    private readonly TwoStageProgram program;
    private readonly List<Column> columns = [];
    private readonly List<(string Name, double Lower, double Upper)> rows = [];
    private readonly HashSet<string> names = ["cost"];
    private double constant;

    public MpsWriter(TwoStageProgram program)
    {
        (this.program, constant) = (program, program.CostConstant);
        var lazyEntries = program.Family is { Count: > 0 } family ? (long)family.Count * family[0].Indices.Length : 0;
        if (program.ScenarioCount * (lazyEntries + program.SecondRows.Sum(row => (long)row.Indices.Length)) > MostCoefficients)
        {
            throw new NotSupportedException(
                "With every line's limit in every scenario, the model has over 50 million coefficients, "
                + "which is too many to write. Write one scenario, or fewer periods.");
        }

        var columnOf = new Column?[program.Variables.Length];
        Array.ForEach(program.First, v =>
            columnOf[v.Index] = AddColumn(v.ToString(), v.Lower, v.Upper, program.Costs[v.Index], v.IsInteger));
        Array.ForEach(program.FirstRows, row => AddRow(row, "", columnOf, []));
        var threshold = program.Risk is { } risk ? AddColumn("value_at_risk", -Infinity, Infinity, risk.Weight) : null;
        Array.ForEach(program.Scenarios, scenario => AddScenario(scenario, columnOf, threshold));
    }

    public void Write(Stream stream, string name)
    {
        using var text = new StreamWriter(stream, Encoding.ASCII) { NewLine = "\n" };
        void Line(FormattableString line) => text.WriteLine(line.ToString(CultureInfo.InvariantCulture));
        Line($"NAME {Plain(name)}\nROWS\n N cost");
        rows.ForEach(r =>
            Line($" {(r.Lower == r.Upper ? 'E' : r.Lower > -Infinity ? 'G' : r.Upper < Infinity ? 'L' : 'N')} {r.Name}"));
        Line($"COLUMNS");
        foreach (var column in columns)
        {
            text.Write(column.IsInteger ? " MARKER 'MARKER' 'INTORG'\n" : "");
            Line($" {column.Name} cost {column.Cost}");
            column.Entries.ForEach(entry => Line($" {column.Name} {rows[entry.Row].Name} {entry.Value}"));
            text.Write(column.IsInteger ? " MARKER 'MARKER' 'INTEND'\n" : "");
        }

        Line($"RHS\n RHS cost {0 - constant}");
        foreach (var (row, limit) in rows.Select(r => (r.Name, r.Lower > -Infinity ? r.Lower : r.Upper))
            .Where(r => r.Item2 is not (0 or Infinity)))
        {
            Line($" RHS {row} {limit}");
        }

        Line($"RANGES");
        rows.FindAll(r => r.Upper - r.Lower is > 0 and < Infinity).ForEach(r => Line($" RANGE {r.Name} {r.Upper - r.Lower}"));
        Line($"BOUNDS");
        foreach (var column in columns)
        {
            Line(column.Lower > -Infinity
                ? (FormattableString)$" LO BOUND {column.Name} {column.Lower}"
                : $" MI BOUND {column.Name}");
            Line(column.Upper < Infinity
                ? (FormattableString)$" UP BOUND {column.Name} {column.Upper}"
                : $" PL BOUND {column.Name}");
        }

        Line($"ENDATA");
    }

    // A space or a line end in a user's name would be read as the next field, and readers limit a name's length.
    private static string Plain(string name) =>
        string.Concat(name.Take(200)
            .Select(c => char.IsAsciiLetterOrDigit(c) || "_[],@#/.-".Contains(c, StringComparison.Ordinal) ? c : '_'));

    private string Unique(string name)
    {
        var unique = name = Plain(name);
        for (var copy = 2; !names.Add(unique); copy++)
        {
            unique = FormattableString.Invariant($"{name}~{copy}");
        }

        return unique;
    }

    private void AddScenario(ProgramScenario scenario, Column?[] columnOf, Column? threshold)
    {
        var suffix = program.ScenarioCount > 1 ? $"@{scenario.Name}" : "";
        var weight = (1 - (program.Risk?.Weight ?? 0)) * scenario.Probability;
        var (given, costs) = (new double[columnOf.Length], new List<(Column Column, double Cost)>());
        foreach (var (variable, value) in program.Uncertain.Zip(scenario.Values))
        {
            given[variable.Index] = value;
        }

        foreach (var v in program.Variables.Where(variable => variable.Kind == VariableKind.SecondStage))
        {
            columnOf[v.Index] = AddColumn(v + suffix, v.Lower, v.Upper, weight * program.Costs[v.Index], v.IsInteger);
            costs.Add((columnOf[v.Index]!, program.Costs[v.Index]));
        }

        foreach (var row in Enumerable.Range(0, program.SecondRowCount).Select(program.SecondRow))
        {
            AddRow(row, suffix, columnOf, given);
            foreach (var (side, sign) in row.Penalty is null ? [] : new[] { ("below", 1.0), ("above", -1.0) })
            {
                costs.Add(
                    (AddColumn($"{side}_{row.Label}{suffix}", 0, Infinity, weight * row.Penalty!.Value), row.Penalty.Value));
                costs[^1].Column.Entries.Add((rows.Count - 1, sign));
            }
        }

        var givenCost = program.Uncertain.Sum(variable => program.Costs[variable.Index] * given[variable.Index]);
        constant += weight * givenCost;
        if (program.Risk is { } risk)
        {
            rows.Add((Unique("tail_cost" + suffix), givenCost, Infinity));
            var excess = AddColumn("excess_cost" + suffix, 0, Infinity, risk.Weight * scenario.Probability / (1 - risk.Level));
            costs.AddRange([(excess, -1), (threshold!, -1)]);
            costs.FindAll(term => term.Cost != 0).ForEach(term => term.Column.Entries.Add((rows.Count - 1, -term.Cost)));
        }
    }

    private void AddRow(Row row, string suffix, Column?[] columnOf, double[] given)
    {
        var shift = 0.0;
        foreach (var (j, coefficient) in row.Indices.Zip(row.Coefficients))
        {
            columnOf[j]?.Entries.Add((rows.Count, coefficient));
            shift += columnOf[j] is null ? coefficient * given[j] : 0;
        }

        rows.Add((Unique(row.Label + suffix), row.Lower - shift, row.Upper - shift));
    }

    private Column AddColumn(string name, double lower, double upper, double cost, bool isInteger = false)
    {
        columns.Add(new Column(Unique(name), lower, upper, cost, isInteger));
        return columns[^1];
    }

    private sealed record Column(string Name, double Lower, double Upper, double Cost, bool IsInteger)
    {
        public List<(int Row, double Value)> Entries { get; } = [];
    }
}
