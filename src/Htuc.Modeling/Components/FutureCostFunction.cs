namespace Htuc.Modeling;

/// <summary>The cost after the horizon, as the highest of some cuts over the final volumes. Immutable.</summary>
public sealed class FutureCostFunction
{
    internal FutureCostFunction(IEnumerable<FutureCostCut> cuts) => Cuts = Lists.Copy(cuts);

    /// <summary>The cuts.</summary>
    public IReadOnlyList<FutureCostCut> Cuts { get; }

    /// <summary>Starts a function.</summary>
    public static FutureCostFunctionBuilder Builder() => new();

    /// <summary>Starts a variant of this function.</summary>
    public FutureCostFunctionBuilder ToBuilder() => Builder().Add(Cuts);

    /// <summary>The future cost at final volumes in hm³. It may be negative, and is 0 if there are no cuts.</summary>
    public double CostAt(Func<HydroPlant, double> volumeHm3) => Cuts.Count == 0 ? 0 : Cuts.Max(cut => cut.CostAt(volumeHm3));

    /// <summary>The future cost at final volumes in hm³, which must include every plant that a cut names.</summary>
    public double CostAt(IReadOnlyDictionary<HydroPlant, double> volumesHm3) =>
        CostAt(plant => volumesHm3.TryGetValue(plant, out var volume)
            ? volume
            : throw new ArgumentException($"There is no volume for the plant '{plant.Name}'.", nameof(volumesHm3)));
}
