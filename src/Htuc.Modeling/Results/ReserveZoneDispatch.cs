namespace Htuc.Modeling;

/// <summary>The state of a reserve zone in one scenario, by period.</summary>
public sealed record ReserveZoneDispatch : NamedResult
{
    internal ReserveZoneDispatch(string name)
        : base(name)
    {
    }

    /// <summary>How far the reserve held is below the requirement.</summary>
    public IReadOnlyList<double> ShortfallMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>
    /// What one more MW of requirement would cost per hour, with the commitment fixed. Empty in a result without prices.
    /// </summary>
    public IReadOnlyList<double> PricePerMwh { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
