namespace Htuc.Modeling;

/// <summary>Puts a <see cref="FutureCostFunction"/> together.</summary>
public sealed class FutureCostFunctionBuilder
{
    private readonly List<FutureCostCut> cuts = [];

    internal FutureCostFunctionBuilder()
    {
    }

    /// <summary>Adds cuts.</summary>
    public FutureCostFunctionBuilder Add(params IEnumerable<FutureCostCut> cuts)
    {
        this.cuts.AddRange(Lists.Copy(cuts));
        return this;
    }

    /// <summary>Adds the cut: future cost ≥ intercept − Σ water value · final volume.</summary>
    public FutureCostFunctionBuilder AddCut(
        double intercept, params IEnumerable<(HydroPlant Plant, double PerHm3)> waterValues) =>
        Add(new FutureCostCut(intercept, waterValues.Select(value => KeyValuePair.Create(value.Plant, value.PerHm3))));

    /// <summary>Adds the cut: future cost ≥ intercept − Σ water value · final volume.</summary>
    public FutureCostFunctionBuilder AddCut(double intercept, IReadOnlyDictionary<HydroPlant, double> waterValuesPerHm3) =>
        Add(new FutureCostCut(intercept, waterValuesPerHm3));

    /// <summary>Builds the function.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public FutureCostFunction Build() => Problems.Vetted(new FutureCostFunction(cuts), ModelChecks.Check);
}
