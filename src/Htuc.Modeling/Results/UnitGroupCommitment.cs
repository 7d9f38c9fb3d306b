namespace Htuc.Modeling;

/// <summary>When each unit of a hydro unit group runs.</summary>
public sealed record UnitGroupCommitment : NamedResult
{
    internal UnitGroupCommitment(string name, IReadOnlyList<IReadOnlyList<bool>> units)
        : base(name)
    {
        Units = ValueList.Of<IReadOnlyList<bool>>([.. units.Select(ValueList.Of)]);
        var periods = units.Count == 0 ? 0 : units.Min(unit => unit.Count);
        UnitsOn = ValueList.Of(Enumerable.Range(0, periods).Select(t => units.Count(unit => unit[t])).ToArray());
    }

    /// <summary>Whether a unit runs, as <c>Units[unit][period]</c>, in the order of the group's initial states.</summary>
    public IReadOnlyList<IReadOnlyList<bool>> Units { get; }

    /// <summary>How many units run, by period.</summary>
    public IReadOnlyList<int> UnitsOn { get; }
}
