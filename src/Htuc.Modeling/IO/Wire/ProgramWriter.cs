using System.Globalization;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Formulations;

namespace Htuc.Modeling.IO;

/// <summary>Writes what <see cref="ProgramReader"/> reads, in the same order.</summary>
internal sealed class ProgramWriter(Stream stream) : BinaryWriter(stream)
{
    private readonly Dictionary<object, int> names = [], owners = [];

    public void WriteProgram(TwoStageProgram program)
    {
        WriteList(program.Variables, WriteVariable);
        WriteList(program.Costs, Write);
        Write(program.CostConstant);
        WriteList(program.FirstRows, WriteRow);
        WriteList(program.SecondRows, WriteRow);
        Write(program.Family is not null);
        if (program.Family is { } family)
        {
            WriteLineLimits(family as LineLimits ?? throw new NotSupportedException($"{family} makes its rows in code."));
        }

        WriteList(program.Counts, WriteExpression);
        WriteList(program.Interchangeable, units =>
            WriteList(units, states => WriteList(states, state => Write7BitEncodedInt(state.Index))));
        WriteExpression(program.TerminalCost);
        WriteExpression(program.Shortfall);
        WriteOptional(program.Risk?.Level);
        WriteOptional(program.Risk?.Weight);
        WriteList(program.Scenarios, scenario =>
        {
            Write(scenario.Name);
            Write(scenario.Probability);
            WriteList(scenario.Values, Write);
            WriteList(scenario.Prices, Write);
        });
        WriteList(program.Priced, Write7BitEncodedInt);
    }

    private void WriteVariable(Variable variable)
    {
        WriteLabel(variable.Label);
        Write((byte)variable.Kind);
        Write(variable.Lower);
        Write(variable.Upper);
        Write(variable.IsInteger);
        Write(variable.IsDeferred);
    }

    private void WriteRow(Row row)
    {
        WriteLabel(row.Label);
        WriteList(row.Indices, Write7BitEncodedInt);
        WriteList(row.Coefficients, Write);
        Write(row.Lower);
        Write(row.Upper);
        Write(row.IsLazy);
        WriteOptional(row.Penalty);
    }

    private void WriteExpression(LinearExpression expression)
    {
        WriteList(expression.Terms, term =>
        {
            Write(term.Coefficient);
            Write7BitEncodedInt(term.Variable.Index);
        });
        Write(expression.Constant);
    }

    private void WriteLineLimits(LineLimits limits)
    {
        var (network, injections, periodHours) = limits.Parts;
        WriteList(network.Buses, bus => Write(bus.Name));
        WriteList(network.Lines, line =>
        {
            Write(line.Name);
            Write7BitEncodedInt(network.IndexOf(line.From));
            Write7BitEncodedInt(network.IndexOf(line.To));
            Write(line.Reactance);
            WriteOptional(line.CapacityMw);
            Write(line.PhaseShiftDegrees);
        });
        Write(network.SlackBus is { } slack ? network.IndexOf(slack) : -1);
        WriteOptional(network.OverloadCostPerMwh);
        Write(network.BaseMva);
        WriteList(injections, period =>
        {
            WriteList(period.FixedMw, Write);
            WriteList(period.Buses, Write7BitEncodedInt);
            WriteList(period.Variables, Write7BitEncodedInt);
            WriteList(period.Factors, Write);
        });
        Write(periodHours);
    }

    private void WriteLabel(Label label)
    {
        WriteShared(names, label.Name);
        WriteShared(owners, label.Owner);
        WriteOptional(label.Period);
        WriteOptional(label.Index);
    }

    // Its number from 1, or 0 for null; and its text the first time.
    private void WriteShared(Dictionary<object, int> numbers, object? item)
    {
        var isNew = item is not null && numbers.TryAdd(item, numbers.Count + 1);
        Write7BitEncodedInt(item is null ? 0 : numbers[item]);
        if (isNew)
        {
            Write(Convert.ToString(item, CultureInfo.InvariantCulture) ?? "");
        }
    }

    private void WriteOptional(double? value)
    {
        Write(value is not null);
        if (value is { } number)
        {
            Write(number);
        }
    }

    private void WriteList<T>(IReadOnlyList<T> items, Action<T> write)
    {
        Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }
}
