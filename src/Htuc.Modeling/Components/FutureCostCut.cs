namespace Htuc.Modeling;

/// <summary>The limit: future cost ≥ Intercept − Σ water value · final volume. Immutable.</summary>
/// <param name="intercept">The cut's value with every reservoir at zero volume.</param>
/// <param name="waterValuesPerHm3">What one more hm³ at the horizon's end saves, by plant. A plant left out has 0.</param>
public sealed class FutureCostCut(double intercept, IEnumerable<KeyValuePair<HydroPlant, double>> waterValuesPerHm3)
{
    /// <summary>The cut's value with every reservoir at zero volume.</summary>
    public double Intercept { get; } = intercept;

    /// <summary>What one more hm³ at the horizon's end saves, by plant. A plant left out has 0.</summary>
    public IReadOnlyDictionary<HydroPlant, double> WaterValuesPerHm3 { get; } = waterValuesPerHm3.ToDictionary().AsReadOnly();

    /// <summary>The cut's value at final volumes in hm³.</summary>
    public double CostAt(Func<HydroPlant, double> volumeHm3) =>
        Intercept - WaterValuesPerHm3.Sum(value => value.Value * volumeHm3(value.Key));
}
