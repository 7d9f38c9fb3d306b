namespace Htuc.Modeling;

/// <summary>What a thermal unit does in one scenario, by period.</summary>
public sealed record ThermalDispatch : NamedResult
{
    internal ThermalDispatch(string name)
        : base(name)
    {
    }

    /// <summary>Its power; 0 while it is off.</summary>
    public IReadOnlyList<double> PowerMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The spinning reserve that it holds. Empty in a model without reserve zones.</summary>
    public IReadOnlyList<double> ReserveMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
