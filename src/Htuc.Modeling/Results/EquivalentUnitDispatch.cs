namespace Htuc.Modeling;

/// <summary>What a plant's units at one bus do together in one scenario, by period. It bears the bus's name.</summary>
public sealed record EquivalentUnitDispatch : NamedResult
{
    internal EquivalentUnitDispatch(string name)
        : base(name)
    {
    }

    /// <summary>The flow turbined.</summary>
    public IReadOnlyList<double> FlowM3PerS { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The power generated.</summary>
    public IReadOnlyList<double> PowerMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The spinning reserve held. Empty in a model without reserve zones.</summary>
    public IReadOnlyList<double> ReserveMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
