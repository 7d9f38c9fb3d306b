namespace Htuc.Modeling.Analysis;

/// <summary>
/// What hedging is worth, and what a perfect forecast would be (Birge and Louveaux, chapter 4). Costs are expected ones, whatever
/// the model's risk aversion. Every interval is proved by the solves' bounds; a figure is null where a solve found no schedule.
/// </summary>
public sealed record StochasticValue
{
    private StochasticValue(SolveResult stochastic, SolveResult forecast) =>
        (StochasticResult, ForecastResult) = (stochastic, forecast);

    /// <summary>The solve over all scenarios.</summary>
    public SolveResult StochasticResult { get; }

    /// <summary>The solve of the forecast alone.</summary>
    public SolveResult ForecastResult { get; }

    /// <summary>The least expected cost with one commitment for all scenarios.</summary>
    public Estimate? Stochastic { get; private init; }

    /// <summary>The expected cost of the forecast's commitment; null if it is infeasible in any scenario.</summary>
    public Estimate? ForecastCommitment { get; private init; }

    /// <summary>The scenarios in which the forecast's commitment has no dispatch. Its expected cost is then infinite.</summary>
    public IReadOnlyList<string> InfeasibleScenarios { get; private init; } = [];

    /// <summary>The expected cost if the scenario were known before committing.</summary>
    public Estimate? WaitAndSee { get; private init; }

    /// <summary>The value of the stochastic solution: <see cref="ForecastCommitment"/> less <see cref="Stochastic"/>.</summary>
    public Estimate? ValueOfStochasticSolution => Saving(ForecastCommitment, Stochastic);

    /// <summary>The expected value of perfect information: <see cref="Stochastic"/> less <see cref="WaitAndSee"/>.</summary>
    public Estimate? ValueOfPerfectInformation => Saving(Stochastic, WaitAndSee);

    /// <summary>Solves the forecast, the scenarios together, and each scenario alone.</summary>
    /// <param name="model">A model with scenarios.</param>
    /// <param name="options">For every solve; a time limit holds for each. Tighter gaps give narrower intervals.</param>
    /// <param name="progress">Told what is about to be solved.</param>
    /// <param name="cancellationToken">Stops the study with an exception.</param>
    /// <exception cref="ArgumentException">The model has no scenarios, or the options are wrong.</exception>
    public static StochasticValue Of(
        HtucModel model, SolveOptions? options = null, IProgress<string>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.Scenarios.Count == 0)
        {
            throw new ArgumentException("The model has no scenarios, so there is nothing to hedge against.", nameof(model));
        }

        (model, options) = (model.RiskNeutral(), StudyOptions.Of(options));
        var forecast = Solve("the forecast", model.Deterministic(), options.StartFrom);
        var trial = forecast.HasSchedule ? CommitmentTrial.Run(model, forecast.Commitment, options, cancellationToken) : null;
        var infeasible = Lists.Copy(trial?.Where(outcome => outcome.Cost is null).Select(outcome => outcome.Name) ?? []);
        double? unhedged = trial is null || infeasible.Count > 0
            ? null
            : trial.Sum(outcome => outcome.Probability * outcome.Cost);
        var hedged = Solve("all scenarios together", model, options.StartFrom ?? (unhedged is null ? null : forecast.Commitment));
        var study = new StochasticValue(hedged, forecast)
        {
            ForecastCommitment = unhedged is { } cost ? new(cost, cost, cost) : null,
            InfeasibleScenarios = infeasible,
        };
        if (Least(hedged.Objective, unhedged) is not { } stochastic)
        {
            return study;
        }

        // A commitment for all scenarios also serves each alone, which keeps the three costs in order whatever the gaps.
        var alone = model.ActiveScenarios.Select((scenario, k) =>
        {
            var own = Solve($"scenario {scenario.Name} alone", model.ForScenario(scenario), hedged.Commitment);
            var shared = hedged.HasSchedule
                ? hedged.FirstStageCosts!.Total + hedged.Dispatch(scenario).Costs.Total
                : default(double?);
            return (scenario.Probability, Cost: Least(own.Objective, shared, trial?[k].Cost)!.Value, own.LowerBound);
        }).ToList();
        var waitAndSee = Math.Min(stochastic, alone.Sum(own => own.Probability * own.Cost));
        var lowest = alone.TrueForAll(own => own.LowerBound is not null)
            ? Least(waitAndSee, alone.Sum(own => own.Probability * own.LowerBound))
            : null;
        var bound = new[] { hedged.LowerBound, lowest }.Max();
        return study with
        {
            Stochastic = new(stochastic, bound > stochastic ? stochastic : bound, stochastic),
            WaitAndSee = new(waitAndSee, lowest, waitAndSee),
        };

        SolveResult Solve(string what, HtucModel variant, Commitment? start)
        {
            progress?.Report(what);
            var result = variant.Solve(options with { StartFrom = start }, null, cancellationToken);
            cancellationToken.ThrowIfCancellationRequested();
            return result;
        }
    }

    private static double? Least(params double?[] costs) => costs.Min();

    private static Estimate? Saving(Estimate? dearer, Estimate? cheaper) => dearer is null || cheaper is null
        ? null
        : new(dearer.Value - cheaper.Value, Math.Max(0, dearer.Lower - cheaper.Upper ?? 0), dearer.Upper - cheaper.Lower);
}
