using MathNet.Numerics.Distributions;

namespace Htuc.Modeling.Analysis;

/// <summary>How a commitment fares in scenarios that it was not made for, each with its own best dispatch.</summary>
/// <remarks>
/// Costs and deficits are those of the scenarios that have a dispatch, so read them beside <see cref="InfeasibleProbability"/>.
/// They are null if none has. Intervals have 95% confidence, if the scenarios are independent draws.
/// </remarks>
public sealed class OutOfSample
{
    private const double Confidence = 0.95;

    // Less is the solver's tolerance.
    private const double LeastDeficitMwh = 1e-4;

    private readonly SampleOutcome[] byCost;
    private readonly double feasibleProbability;

    internal OutOfSample(IReadOnlyList<SampleOutcome> outcomes)
    {
        Outcomes = outcomes;
        byCost = [.. outcomes.Where(outcome => outcome.Cost is not null).OrderBy(outcome => outcome.Cost)];
        feasibleProbability = byCost.Sum(outcome => outcome.Probability);
        InfeasibleProbability = Math.Min(1, outcomes.Where(outcome => outcome.Cost is null).Sum(outcome => outcome.Probability));
        if (byCost.Length == 0)
        {
            return;
        }

        // Kish's effective size, which is the number of scenarios where they are equally likely.
        var size = 1 / Mean(outcome => outcome.Probability / feasibleProbability);
        var mean = Mean(outcome => outcome.Cost!.Value);
        var variance = Mean(outcome => Math.Pow(outcome.Cost!.Value - mean, 2));
        CostStandardDeviation = size > 2 - 1e-9 ? Math.Sqrt(variance * size / (size - 1)) : null;
        var margin = CostStandardDeviation is { } deviation
            ? StudentT.InvCDF(0, 1, size - 1, (1 + Confidence) / 2) * deviation / Math.Sqrt(size)
            : default(double?);
        MeanCost = new Estimate(mean, mean - margin, mean + margin);
        DeficitProbability = WilsonInterval(Math.Min(1, Mean(outcome => outcome.DeficitMwh > LeastDeficitMwh ? 1 : 0)), size);
        MeanDeficitMwh = Mean(outcome => outcome.DeficitMwh!.Value);
        WorstDeficitMwh = byCost.Max(outcome => outcome.DeficitMwh);
    }

    /// <summary>Each scenario's cost and deficit, in the scenarios' order.</summary>
    public IReadOnlyList<SampleOutcome> Outcomes { get; }

    /// <summary>The chance that the commitment leaves no dispatch at all.</summary>
    public double InfeasibleProbability { get; }

    /// <summary>The mean cost, with Student's interval.</summary>
    public Estimate? MeanCost { get; }

    /// <summary>The standard deviation of the cost. It takes two scenarios.</summary>
    public double? CostStandardDeviation { get; }

    /// <summary>The chance that some load is not served, with Wilson's interval.</summary>
    public Estimate? DeficitProbability { get; }

    /// <summary>The mean load not served, counting the scenarios with none.</summary>
    public double? MeanDeficitMwh { get; }

    /// <summary>The most load not served in any scenario.</summary>
    public double? WorstDeficitMwh { get; }

    /// <summary>
    /// Tests a commitment on scenarios drawn from the model's generator. They differ from all that
    /// <see cref="ScenarioGenerator.Generate(Horizon, int, long)"/> gives for the seed, so none is one that was solved.
    /// </summary>
    /// <param name="model">A model with a <see cref="HtucModel.ScenarioGenerator"/>.</param>
    /// <param name="commitment">A state for every unit that has one.</param>
    /// <param name="count">How many scenarios to draw.</param>
    /// <param name="seed">Give two commitments the same one to compare them on the same scenarios.</param>
    /// <param name="options">Only the solver, the threads, the executor and the techniques count.</param>
    /// <param name="cancellationToken">Stops the work with an exception.</param>
    /// <exception cref="ArgumentException">There is no generator, or the commitment does not fit the model.</exception>
    public static OutOfSample Simulate(
        HtucModel model, Commitment commitment, int count, long seed = 0, SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var generator = model.ScenarioGenerator
            ?? throw new ArgumentException("The model has no scenario generator to draw fresh scenarios from.", nameof(model));
        return Evaluate(model, commitment, generator.GenerateFresh(model.Horizon, count, seed), options, cancellationToken);
    }

    /// <summary>Tests a commitment on scenarios of your own, such as past days.</summary>
    /// <exception cref="ArgumentException">There are none, or the commitment does not fit the model.</exception>
    /// <exception cref="ModelException">The scenarios do not fit the model.</exception>
    public static OutOfSample Evaluate(
        HtucModel model, Commitment commitment, IEnumerable<Scenario> scenarios, SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(commitment);
        var sample = model.RiskNeutral().ForScenarios(scenarios);
        return sample.Scenarios.Count > 0
            ? new OutOfSample(CommitmentTrial.Run(sample, commitment, options ?? new(), cancellationToken))
            : throw new ArgumentException("There are no scenarios to test on.", nameof(scenarios));
    }

    /// <summary>The least cost that is not exceeded with a given probability: 0.95 leaves the worst 5% above it.</summary>
    public double? CostQuantile(double probability)
    {
        if (probability is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(probability), "A probability lies from 0 to 1.");
        }

        var reached = 0.0;
        var quantile = Array.Find(
            byCost, outcome => (reached += outcome.Probability) >= probability * feasibleProbability - 1e-10);
        return quantile?.Cost;
    }

    private static Estimate WilsonInterval(double share, double size)
    {
        var z = Normal.InvCDF(0, 1, (1 + Confidence) / 2);
        var (centre, spread) = (size * share + z * z / 2, z * Math.Sqrt(size * share * (1 - share) + z * z / 4));
        return new(share, Math.Clamp((centre - spread) / (size + z * z), 0, share),
            Math.Clamp((centre + spread) / (size + z * z), share, 1));
    }

    private double Mean(Func<SampleOutcome, double> figure) =>
        byCost.Sum(outcome => outcome.Probability * figure(outcome)) / feasibleProbability;
}
