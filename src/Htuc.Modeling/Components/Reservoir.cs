namespace Htuc.Modeling;

/// <summary>The storage of a hydro plant. A run-of-river plant has equal volumes.</summary>
/// <param name="MinHm3">The least volume at the end of any period.</param>
/// <param name="MaxHm3">The most volume at the end of any period.</param>
/// <param name="InitialHm3">The volume before the first period.</param>
public sealed record Reservoir(double MinHm3, double MaxHm3, double InitialHm3)
{
    /// <summary>The most spill, in m³/s. Null means no limit but the cap that applies where power depends on the head.</summary>
    public double? MaxSpillM3PerS { get; init; }

    /// <summary>The least volume at the end of the horizon, in hm³, or null.</summary>
    public double? MinFinalHm3 { get; init; }
}
