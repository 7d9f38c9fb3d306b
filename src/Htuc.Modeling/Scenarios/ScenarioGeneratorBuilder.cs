namespace Htuc.Modeling;

/// <summary>Puts a <see cref="ScenarioGenerator"/> together.</summary>
public sealed class ScenarioGeneratorBuilder
{
    private readonly List<UncertainSite> sites = [];
    private IReadOnlyList<IReadOnlyList<double>>? matrix;
    private double common;
    private int? cycle;

    internal ScenarioGeneratorBuilder(ScenarioGenerator? original = null) =>
        (sites, matrix, cycle) = ([.. original?.Sites ?? []], original?.Correlation, original?.Cycle);

    /// <summary>Draws a farm's available power. A second process for the same site takes the place of the first.</summary>
    public ScenarioGeneratorBuilder WithWind(WindFarm farm, Autoregression process) => With(farm, process);

    /// <summary>Draws a bus's load.</summary>
    public ScenarioGeneratorBuilder WithLoad(Bus bus, Autoregression process) => With(bus, process);

    /// <summary>Draws a plant's natural inflow.</summary>
    public ScenarioGeneratorBuilder WithInflow(HydroPlant plant, Autoregression process) => With(plant, process);

    /// <summary>Draws the series of a wind farm, a bus or a hydro plant, whichever the component is.</summary>
    /// <exception cref="ArgumentException">It is none of them.</exception>
    public ScenarioGeneratorBuilder With(Component component, Autoregression process)
    {
        ArgumentNullException.ThrowIfNull(component);
        ArgumentNullException.ThrowIfNull(process);
        _ = SiteSeries.Quantity(component);
        var position = sites.FindIndex(site => site.Component.Origin == component.Origin);
        if (position < 0)
        {
            return Add([new UncertainSite(component, process)]);
        }

        sites[position] = new UncertainSite(component, process);
        return this;
    }

    /// <summary>Gives the noise of every pair of sites the same correlation; by default 0.</summary>
    public ScenarioGeneratorBuilder WithCorrelation(double everyPair)
    {
        (matrix, common) = (null, everyPair);
        return this;
    }

    /// <summary>
    /// Sets the correlations of the noise: a row and a column for each site, in the order in which they were added.
    /// </summary>
    public ScenarioGeneratorBuilder WithCorrelation(IEnumerable<IEnumerable<double>> matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        this.matrix = Lists.Copy(matrix.Select(Lists.Copy));
        return this;
    }

    /// <summary>
    /// Has listed parameters repeat after some periods, such as 24. Null, the default, has them span the horizon.
    /// </summary>
    public ScenarioGeneratorBuilder WithCycle(int? periods)
    {
        cycle = periods;
        return this;
    }

    /// <summary>Builds the generator. What depends on the horizon is checked when it draws.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public ScenarioGenerator Build() => Problems.Vetted(BuildUnchecked(), GeneratorChecks.Check);

    internal ScenarioGenerator BuildUnchecked()
    {
        // Too many sites are refused by the checks, and their matrix must not be allocated before them.
        var indices = Enumerable.Range(0, Math.Min(sites.Count, GeneratorChecks.MaxCorrelatedSites));
        var correlation = matrix
            ?? (common == 0 ? null : Lists.Copy(indices.Select(i => Lists.Copy(indices.Select(j => i == j ? 1 : common)))));
        return new ScenarioGenerator(Lists.Copy(sites), correlation, cycle);
    }

    internal ScenarioGeneratorBuilder Add(IEnumerable<UncertainSite> sites)
    {
        this.sites.AddRange(sites);
        return this;
    }
}
