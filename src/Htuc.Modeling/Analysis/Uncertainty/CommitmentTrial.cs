using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Analysis;

/// <summary>Dispatches a commitment in each scenario of a risk-neutral model, and keeps only the totals.</summary>
internal static class CommitmentTrial
{
    // Each scenario in a session holds a basis and a cut, so sessions of a bounded size bound the memory.
    private const int BatchSize = 1_000;

    public static IReadOnlyList<SampleOutcome> Run(
        HtucModel model, Commitment commitment, SolveOptions options, CancellationToken token) => Lists.Copy(model.ActiveScenarios
        .Chunk(BatchSize)
        .SelectMany(batch => Run(model, batch, commitment, options.ForEvaluating().Resolve(batch.Length), token)));

    private static SampleOutcome[] Run(
        HtucModel model, Scenario[] batch, Commitment commitment, SolveOptions options, CancellationToken token)
    {
        var sample = new HtucModel(model.Parts with { Scenarios = Scenario.Normalize(batch) }, model.HpfSource ?? model);
        var formulated = sample.Formulate(options);
        var (program, point) = (formulated.Program, formulated.PointOf(commitment));
        if (program.SecondStageInteger is not null)
        {
            return Array.ConvertAll(batch, scenario => RunWithIntegers(model, scenario, commitment, options, token));
        }

        var settings =
            new ScenarioSettings { Solver = options.Solver, Threads = options.Threads!.Value, Techniques = options.Techniques };
        using var session = (options.Executor ?? ScenarioExecutor.Local).Open(program, settings);
        var outcomes = session.Evaluate(point, token);
        var firstStage = program.TotalCost(point, new double[batch.Length]);
        return [.. batch.Zip(outcomes, (scenario, outcome) => new SampleOutcome(scenario.Name, scenario.Probability)
        {
            Cost = firstStage + outcome.Cost,
            DeficitMwh = outcome.Cost is null ? null : Math.Max(0, outcome.DeficitMwh),
        })];
    }

    private static SampleOutcome RunWithIntegers(
        HtucModel model, Scenario scenario, Commitment commitment, SolveOptions options, CancellationToken token)
    {
        var result = model.ForScenario(scenario)
            .Evaluate(commitment, options with { Gap = 0, Method = SolveMethod.Extensive }, token);
        token.ThrowIfCancellationRequested();
        return result.Status is SolveStatus.Optimal or SolveStatus.Infeasible
            ? new(scenario.Name, scenario.Probability) { Cost = result.Objective, DeficitMwh = result.ExpectedEnergy?.DeficitMwh }
            : throw new Solvers.SolverException(
                $"Scenario '{scenario.Name}' was not solved. {string.Join(' ', result.Warnings)}");
    }
}
