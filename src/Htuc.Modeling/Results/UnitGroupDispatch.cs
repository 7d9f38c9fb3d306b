namespace Htuc.Modeling;

/// <summary>What a group of identical hydro units does in one scenario, by period.</summary>
public sealed record UnitGroupDispatch : NamedResult
{
    internal UnitGroupDispatch(string name)
        : base(name)
    {
    }

    /// <summary>The flow of all its units.</summary>
    public IReadOnlyList<double> FlowM3PerS { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The power of all its units.</summary>
    public IReadOnlyList<double> PowerMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The spinning reserve that its running units hold. Empty in a model without reserve zones.</summary>
    public IReadOnlyList<double> ReserveMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>Each unit, in the order of <see cref="UnitGroupCommitment.Units"/>.</summary>
    public IReadOnlyList<HydroUnitDispatch> Units { get; internal init; } = [];
}
