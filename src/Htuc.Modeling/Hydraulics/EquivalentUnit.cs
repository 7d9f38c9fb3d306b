namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// All of a plant's units at one bus, as the single unit of DF4 and DF5. It runs from the least minimum of a real unit to the sum
/// of the maxima of those in service. Thread-safe.
/// </summary>
public sealed class EquivalentUnit
{
    private readonly Lazy<PiecewiseHpf> piecewise;
    private readonly Lazy<FitError?> error;

    internal EquivalentUnit(IReadOnlyList<UnitGroup> groups, FitRange range, HpfFitOptions options, double lowestGrossHead)
    {
        Groups = groups;
        var pinned = range.Plant.Piecewise;
        piecewise = new(() => pinned is { Planes.Count: > 0 }
            ? pinned
            : new EquivalentFit(groups, range).Fit(options, lowestGrossHead, pinned?.Losses));
        error = new(() => new EquivalentFit(groups, range).ErrorGrid().Measure(Piecewise));
    }

    internal EquivalentUnit(IReadOnlyList<UnitGroup> groups, EquivalentUnit fitted) =>
        (Groups, piecewise, error) = (groups, fitted.piecewise, fitted.error);

    /// <summary>Where the units inject.</summary>
    public Bus Bus => Groups[0].Bus;

    /// <summary>The real units, in the plant's order.</summary>
    public IReadOnlyList<UnitGroup> Groups { get; }

    /// <summary>The planes and loss lines over the units' total flow: pinned, or fitted when first asked for.</summary>
    public PiecewiseHpf Piecewise => piecewise.Value;

    /// <summary>The error against the best loading of the real units; null where the physics gives no power.</summary>
    public FitError? Error => error.Value;
}
