using Htuc.Modeling.Algebra;
using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Formulations;

/// <summary>
/// The variables of a group of identical hydro units. Ask for <see cref="CommitEachUnit"/> or <see cref="CommitCount"/>:
/// either states the minimum times, the start limit, maintenance, and the group's limits on flow and power.
/// </summary>
public sealed class GroupVariables : TurbineVariables
{
    private readonly LinearHpf hpf;

    internal GroupVariables(Draft draft, LinearHpf hpf, UnitGroup group)
        : base(draft, hpf.Plant.UnitGroups.Count > 1 ? $"{hpf.Plant.Name}/{group.Name}" : hpf.Plant.Name, [group]) =>
        (this.hpf, Group, UnitOutputs) = (hpf, group, new UnitOutput?[group.Count]);

    /// <summary>The group.</summary>
    public UnitGroup Group { get; }

    /// <inheritdoc/>
    public override PiecewiseHpf Piecewise => hpf.Of(Group);

    /// <summary>How many units run, by period. If the units are not yet committed, it commits their count.</summary>
    public IReadOnlyList<LinearExpression> UnitsOn => Running ?? [.. Enumerable.Range(0, Draft.Periods).Select(CountAt)];

    /// <summary>Each unit's state, where units have their own.</summary>
    internal Variable[][]? Units { get; private set; }

    /// <summary>Whether at least j + 1 units run, where they are counted.</summary>
    internal Variable[][]? AtLeast { get; private set; }

    internal UnitOutput?[] UnitOutputs { get; }

    private LinearExpression[]? Running { get; set; }

    private UnitGroupCommitment? Fixed => Draft.Fixed?.HydroPlants.Find(hpf.Plant.Name)?.UnitGroups.Find(Group.Name);

    /// <summary>Gives each unit a binary for each period.</summary>
    /// <returns>Whether a unit runs, as <c>[unit][period]</c>. Every call returns the same variables.</returns>
    public IReadOnlyList<IReadOnlyList<Variable>> CommitEachUnit()
    {
        if (Units is null)
        {
            Units = AddBinaries("on", j => $"{this}#{j + 1}");
            foreach (var (j, on) in Units.Index())
            {
                AddStartRules(on[0].Label.Owner!, on, [Group.InitialUnits[j]]);
                Draft.Fix(on[0].Label.Owner!, on, Fixed?.Units[j]);
            }

            Count(Units);
        }

        return Units;
    }

    /// <summary>
    /// Decides only how many units run, with ordered binaries. The units are named afterwards, so as to meet each one's rules.
    /// </summary>
    /// <returns>Whether at least j + 1 units run, as <c>[j][period]</c>. Every call returns the same variables.</returns>
    public IReadOnlyList<IReadOnlyList<Variable>> CommitCount()
    {
        if (AtLeast is null)
        {
            AtLeast = AddBinaries("at_least", j => $"{this}#{j + 1}");
            for (var j = 1; j < Group.Count; j++)
            {
                for (var t = 0; t < Draft.Periods; t++)
                {
                    Draft.First.Add(new Label("unit_order", this, t, j - 1), AtLeast[j][t] <= AtLeast[j - 1][t]);
                }
            }

            // A fixed commitment names its units, and each of them must keep its own rules.
            _ = Fixed is null ? null : CommitEachUnit();
            Count(AtLeast);
            if (Units is null)
            {
                AddStartRules(this, Running!, Group.InitialUnits);
            }
        }

        return AtLeast;
    }

    /// <summary>
    /// Says what to report as one unit's flow and power, by period. Without it, running units share the group's equally.
    /// </summary>
    /// <param name="unit">The unit's place in <see cref="CommitEachUnit"/>.</param>
    /// <param name="flowM3PerS">Its flow.</param>
    /// <param name="powerMw">Its power.</param>
    public void ReportUnit(int unit, IEnumerable<LinearExpression> flowM3PerS, IEnumerable<LinearExpression> powerMw)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(unit);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(unit, CommitEachUnit().Count);
        var output = new UnitOutput([.. flowM3PerS], [.. powerMw]);
        UnitOutputs[unit] = output.Flow.Length == Draft.Periods && output.Power.Length == Draft.Periods
            ? output
            : throw new ArgumentException($"A unit of {this} needs a flow and a power for each of {Draft.Periods} periods.");
    }

    internal override LinearExpression CapacityMw(int t) => Group.MaxPowerMw * UnitsOn[t];

    /// <summary>Tells the search which units nothing but their names sets apart.</summary>
    internal void MarkTwins()
    {
        foreach (var alike in Units!.Zip(Group.InitialUnits).GroupBy(unit => unit.Second, unit => unit.First))
        {
            Draft.Program.MarkAsInterchangeable([.. alike]);
        }
    }

    private LinearExpression CountAt(int t) => LinearExpression.Sum(CommitCount(), atLeast => atLeast[t]);

    private Variable[][] AddBinaries(string name, Func<int, string> owner) =>
        [.. Enumerable.Range(0, Group.Count).Select(owner)
            .Select(unit => Draft.ByPeriod(t => Draft.First.AddBinary(name, unit, t)))];

    private void Count(Variable[][] binaries)
    {
        var counts = Draft.ByPeriod(t => LinearExpression.Sum(binaries, row => row[t]));
        for (var t = 0; t < Draft.Periods; t++)
        {
            Draft.Program.MarkAsCount(counts[t]);
            if (Running is null)
            {
                AddLimits(counts[t], t);
            }
            else
            {
                Draft.First.Add("unit_count", this, t, counts[t] == Running[t]);
            }
        }

        Running ??= counts;
    }

    // Sousa (3.25) and (3.26), summed over the group.
    private void AddLimits(LinearExpression running, int t)
    {
        Draft.Second.Add("min_flow", this, t, FlowM3PerS[t] >= Group.MinFlowM3PerS * running);
        Draft.Second.Add("max_flow", this, t, FlowM3PerS[t] <= Group.MaxFlowM3PerS * running);
        Draft.Second.Add("min_power", this, t, PowerMw[t] >= Group.MinPowerMw * running);
        Draft.Second.Add("max_power", this, t, PowerMw[t] <= Group.MaxPowerMw * running);
        if (Group.UnitsOut[t] > 0)
        {
            Draft.First.Add("units_out", this, t, running <= Group.UnitsInService(t));
        }

        if (Group.MinUnitsOn[t] > 0)
        {
            Draft.First.Add("min_units_on", this, t, running >= Group.MinUnitsOn[t]);
        }
    }

    private void AddStartRules(object owner, IReadOnlyList<LinearExpression> running, IReadOnlyList<UnitState> initial)
    {
        var starts = new Switching(Draft, owner, running, initial, Group.MinUpTime, Group.MinDownTime).Starts;
        Draft.First.AddCost(Group.StartupCost * LinearExpression.Sum(starts));
        var window = Group.StartupWindow is { } length ? Math.Max(1, Draft.Model.Horizon.PeriodsCovering(length)) : Draft.Periods;
        foreach (var within in starts.Chunk(window))
        {
            if (Group.MaxStartups is { } most)
            {
                Draft.First.Add("max_startups", owner, within[0].Label.Period,
                    LinearExpression.Sum(within) <= (double)initial.Count * most);
            }
        }
    }
}

internal sealed record UnitOutput(LinearExpression[] Flow, LinearExpression[] Power);
