using static Htuc.Modeling.IO.MatpowerColumns;

namespace Htuc.Modeling.IO;

/// <summary>The tables of a MATPOWER case, checked for their shape and for the buses that they name.</summary>
internal sealed class MatpowerTables
{
    private readonly List<CaseProblem> problems = [];
    private readonly Dictionary<double, MatlabRow> busByNumber = [];

    /// <exception cref="CaseFormatException">Lists what is wrong.</exception>
    public MatpowerTables(MatlabScript script, string? fileName)
    {
        (Script, FileName) = (script, fileName);
        Base = Table("baseMVA", 1, 1, required: true, 1).ElementAtOrDefault(0)!;
        Buses = Table("bus", Gs, Limits.Buses, required: true, BusNumber, BusType, Pd, Gs);
        Generators = Table("gen", Pmin, Limits.ThermalUnits, required: false, GenBus, Pg, GenStatus, Pmax, Pmin);
        Branches =
            Table("branch", BranchStatus, Limits.Lines, required: false, FromBus, ToBus, X, RateA, Tap, Shift, BranchStatus);
        Costs = Table("gencost", CostCount, 2 * Limits.ThermalUnits, required: false, CostModel, Startup, Shutdown, CostCount);
        Links = Table("dcline", Loss1, Limits.Links, required: false, FromBus, ToBus, LinkStatus, LinkMin, LinkMax);
        if (problems.Count == 0)
        {
            CheckBuses();
            CheckCosts();
        }

        if (problems.Count > 0)
        {
            throw new CaseFormatException(problems.OrderBy(problem => problem.Line), fileName);
        }
    }

    public MatlabScript Script { get; }

    public string? FileName { get; }

    public MatlabRow Base { get; }

    public List<MatlabRow> Buses { get; }

    public List<MatlabRow> Generators { get; }

    public List<MatlabRow> Branches { get; }

    public List<MatlabRow> Costs { get; }

    public List<MatlabRow> Links { get; }

    public bool IsConnected(double bus) => busByNumber[bus][BusType] != IsolatedBus;

    public bool IsRunning(MatlabRow generator) => generator[GenStatus] > 0 && IsConnected(generator[GenBus]);

    /// <summary>A row's entry in a list of texts such as "bus_name", or null.</summary>
    public string? TextOf(string field, MatlabRow row) =>
        Script.Fields.GetValueOrDefault(field)?.Texts.ElementAtOrDefault(row.Number - 1);

    private List<MatlabRow> Table(string field, int leastColumns, int mostRows, bool required, params int[] used)
    {
        var table = Script.Fields.GetValueOrDefault(field);
        if (table is null)
        {
            // A case with no branches or generators says so with an empty table. Without one, the file was cut short.
            if (required || field is "gen" or "branch")
            {
                Report(new CaseProblem($"mpc.{field}", null, "This is missing, and a MATPOWER case needs it."));
            }

            return [];
        }

        if (table.Rows.Count > mostRows || table.Texts.Count > 0 || required && table.Rows.Count == 0)
        {
            Report(table.Problem(table.Rows.Count > mostRows
                ? $"This has {Wording.Count(table.Rows.Count)} rows; the limit is {Wording.Count(mostRows)}."
                : "Expected numbers."));
            return [];
        }

        // Each row of costs says how long it is. Elsewhere a row of another length has lost or gained a value.
        var usual = table.Rows.CountBy(row => row.Columns).OrderByDescending(length => length.Value).FirstOrDefault().Key;
        foreach (var row in table.Rows)
        {
            if (row.Columns < leastColumns || row.Columns != usual && field != "gencost")
            {
                var expected = row.Columns < leastColumns ? $"at least {leastColumns}" : $"{usual}, as the others have";
                Report(row.Problem($"The row has {row.Columns} columns; expected {expected}."));
            }
            else if (Array.Find(used, column => double.IsNaN(row[column])) is > 0 and var column)
            {
                Report(row.Problem("Expected a number, but found NaN.", column));
            }
        }

        return table.Rows;
    }

    private void CheckBuses()
    {
        foreach (var bus in Buses)
        {
            Require(double.IsInteger(bus[BusNumber])
                && bus[BusNumber] is >= 0 and < 1e12, bus, BusNumber, "a whole number, not negative");
            Require(busByNumber.TryAdd(bus[BusNumber], bus), bus, BusNumber, "a number that no other bus has");
            Require(bus[BusType] is 1 or 2 or ReferenceBus or IsolatedBus, bus, BusType, "a bus type from 1 to 4");
        }

        var ends = Branches.Concat(Links).SelectMany(row => new[] { (row, FromBus), (row, ToBus) });
        foreach (var (row, column) in Generators.Select(row => (row, GenBus)).Concat(ends))
        {
            Require(busByNumber.ContainsKey(row[column]), row, column, "the number of a bus in the bus table");
        }
    }

    private void CheckCosts()
    {
        if (Costs.Count > 0 && Costs.Count != Generators.Count && Costs.Count != 2 * Generators.Count)
        {
            Report(Script.Fields["gencost"].Problem(
                $"This has {Costs.Count} rows; expected one for each of the {Generators.Count} generators, "
                + "or two with reactive costs."));
        }

        foreach (var cost in Costs.Take(Generators.Count))
        {
            var (count, piecewise) = (cost[CostCount], cost[CostModel] == PiecewiseModel);
            var most = piecewise
                ? Math.Min(Limits.Pieces, (cost.Columns - CostCount) / 2)
                : Math.Min(Limits.Coefficients, cost.Columns - CostCount);
            if (Require(piecewise || cost[CostModel] == PolynomialModel, cost, CostModel, "1 for points or 2 for a polynomial")
                && Require(double.IsInteger(count) && count >= 0 && count <= most, cost, CostCount, $"a count from 0 to {most}"))
            {
                _ = Enumerable.Range(FirstCost, (int)count * (piecewise ? 2 : 1)).All(column =>
                    Require(double.IsFinite(cost[column]), cost, column, "a finite number")
                    && Require(
                        !piecewise || column == FirstCost || (column - FirstCost) % 2 == 1 || cost[column] >= cost[column - 2],
                        cost, column, "powers in rising order"));
            }
        }
    }

    private bool Require(bool holds, MatlabRow row, int column, string expected)
    {
        if (!holds)
        {
            Report(row.Problem($"Expected {expected}, but found {Wording.Number(row[column])}.", column));
        }

        return holds;
    }

    private void Report(CaseProblem problem)
    {
        if (problems.Count < JsonInput.MaxProblems)
        {
            problems.Add(problem);
        }
    }
}
