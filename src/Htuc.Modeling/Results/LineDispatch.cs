namespace Htuc.Modeling;

/// <summary>The flow on a line in one scenario, by period.</summary>
public sealed record LineDispatch : NamedResult
{
    internal LineDispatch(string name)
        : base(name)
    {
    }

    /// <summary>The flow, positive in the direction from the line's first bus to its second.</summary>
    public IReadOnlyList<double> FlowMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>
    /// What one more MW of capacity would save per hour, with the commitment fixed. Never negative. Empty in a result without
    /// prices.
    /// </summary>
    public IReadOnlyList<double> CongestionPricePerMwh { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
