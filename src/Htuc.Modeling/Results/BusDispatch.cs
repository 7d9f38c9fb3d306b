namespace Htuc.Modeling;

/// <summary>The deficit and the price at a bus in one scenario, by period.</summary>
public sealed record BusDispatch : NamedResult
{
    internal BusDispatch(string name)
        : base(name)
    {
    }

    /// <summary>The load not served.</summary>
    public IReadOnlyList<double> DeficitMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>What one more MWh of load here would cost, with the commitment fixed. Empty in a result without prices.</summary>
    public IReadOnlyList<double> PricePerMwh { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
