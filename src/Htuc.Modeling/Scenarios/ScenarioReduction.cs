using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>A few scenarios that stand for many, chosen by fast forward selection (Heitsch and Römisch, 2003).</summary>
public sealed class ScenarioReduction
{
    /// <summary>The work grows with the square of this.</summary>
    internal const int MaxScenarios = 20_000;

    private ScenarioReduction(IReadOnlyList<Scenario> scenarios, IReadOnlyList<double> distances) =>
        (Scenarios, Distances) = (scenarios, distances);

    /// <summary>
    /// The scenarios kept, in the order chosen. Each has also the probability of those dropped that are nearest to it.
    /// </summary>
    public IReadOnlyList<Scenario> Scenarios { get; }

    /// <summary>
    /// The expected distance in MW from an original scenario to the nearest one kept: the Kantorovich distance between the sets.
    /// </summary>
    public double Distance => Distances[^1];

    /// <summary>The distance left with one scenario kept, with two, and so on.</summary>
    public IReadOnlyList<double> Distances { get; }

    /// <summary>
    /// Reduces a model's scenarios. The distance between two is the Euclidean norm of their differences over sites and periods.
    /// An inflow counts as the power that it can give on its way down the cascade.
    /// </summary>
    /// <param name="model">The model, whose scenarios of probability 0 are ignored.</param>
    /// <param name="keep">The most to keep. Fewer are kept if the rest only repeat them.</param>
    /// <param name="cancellationToken">Stops the work with an exception.</param>
    /// <exception cref="ArgumentException">There are over 20,000 scenarios, or none is to be kept.</exception>
    public static ScenarioReduction FastForward(HtucModel model, int keep, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var scenarios = model.ActiveScenarios;
        if (keep < 1 || scenarios.Count > MaxScenarios)
        {
            throw new ArgumentException(keep < 1
                ? $"The number of scenarios to keep is {Count(keep)}; expected at least 1."
                : $"There are {Count(scenarios.Count)} scenarios; at most {Count(MaxScenarios)} can be reduced.");
        }

        var sites = scenarios.SelectMany(SiteSeries.ReplacedBy).Distinct().Select(site => (Site: site, Mw: MwPerUnit(site)))
            .ToList();
        var points = scenarios.Select(scenario => sites
            .SelectMany(site => scenario.ValuesAt(site.Site).ToArray(model.Horizon.Periods).Select(value => value * site.Mw))
            .ToArray());
        var selection = new ForwardSelection([.. points], [.. scenarios.Select(scenario => scenario.Probability)]);
        selection.Select(keep, cancellationToken);
        return new ScenarioReduction(
            Lists.Copy(selection.Kept.Zip(selection.Probabilities(), (index, probability) =>
                scenarios[index].ToBuilder().WithProbability(probability).BuildUnchecked())),
            Lists.Copy(selection.Distances));
    }

    private static double MwPerUnit(Component site)
    {
        var total = 0.0;
        for (var plant = site as HydroPlant; plant is not null; plant = plant.Downstream)
        {
            var flow = plant.UnitGroups.Sum(group => group.Count * group.MaxFlowM3PerS);
            total += flow > 0 ? plant.UnitGroups.Sum(group => group.Count * group.MaxPowerMw) / flow : 0;
        }

        return total > 0 ? total : 1;
    }
}
