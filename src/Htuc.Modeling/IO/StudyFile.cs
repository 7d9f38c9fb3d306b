using Htuc.Modeling.Analysis;

namespace Htuc.Modeling.IO;

/// <summary>Writes the outcomes of studies as JSON, whole or not at all. A figure that is not known is left out.</summary>
internal static class StudyFile
{
    /// <summary>The quantiles of cost that are written and shown.</summary>
    public static IReadOnlyList<double> Quantiles { get; } = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99, 1];

    public static void Write(StochasticValue study, string path) => Write(path, json =>
    {
        json.Text("status", ResultFile.NameOf(study.StochasticResult.Status));
        Write(json, "stochastic", study.Stochastic);
        Write(json, "forecastCommitment", study.ForecastCommitment);
        Write(json, "waitAndSee", study.WaitAndSee);
        Write(json, "valueOfStochasticSolution", study.ValueOfStochasticSolution);
        Write(json, "valueOfPerfectInformation", study.ValueOfPerfectInformation);
        json.Text("forecastStatus", ResultFile.NameOf(study.ForecastResult.Status));
        json.Flag("forecastCommitmentInfeasible", study.InfeasibleScenarios.Count > 0);
        json.Texts("infeasibleScenarios", study.InfeasibleScenarios);
    });

    public static void Write(OutOfSample study, string path) => Write(path, json =>
    {
        json.Number("infeasibleProbability", study.InfeasibleProbability);
        Write(json, "meanCost", study.MeanCost);
        json.Number("costStandardDeviation", study.CostStandardDeviation);
        Write(json, "deficitProbability", study.DeficitProbability);
        json.Number("meanDeficitMwh", study.MeanDeficitMwh);
        json.Number("worstDeficitMwh", study.WorstDeficitMwh);
        json.Objects("costQuantiles", study.MeanCost is null ? [] : Quantiles, probability =>
        {
            json.Number("probability", probability);
            json.Number("cost", study.CostQuantile(probability));
        });
        json.Objects("scenarios", study.Outcomes, outcome =>
        {
            json.Text("name", outcome.Name);
            json.Number("probability", outcome.Probability);
            json.Flag("feasible", outcome.Cost is not null);
            json.Number("cost", outcome.Cost);
            json.Number("deficitMwh", outcome.DeficitMwh);
        });
    });

    public static void Write(FormulationComparison study, string path) =>
        Write(path, json => json.Objects("runs", study.Runs, run => Write(json, run), evenIfEmpty: true));

    private static void Write(JsonOutput json, FormulationRun run)
    {
        var (result, audit) = (run.Result, run.Audit?.Total);
        json.Text("formulation", run.Formulation.Name);
        json.Text("status", ResultFile.NameOf(result.Status));
        json.Number("variables", result.Statistics.Variables);
        json.Number("integerVariables", result.Statistics.IntegerVariables);
        json.Number("constraints", result.Statistics.Constraints);
        json.Number("seconds", result.Elapsed.TotalSeconds);
        json.Number("objective", result.Objective);
        json.Number("lowerBound", result.LowerBound);
        json.Number("meanError", audit?.MeanError);
        json.Number("meanFitError", audit?.MeanFitError);
        json.Number("overstatedMwh", audit?.OverstatedMwh);
        json.Number("undeliverablePeriods", audit?.UndeliverablePeriods);
    }

    private static void Write(JsonOutput json, string name, Estimate? estimate)
    {
        json.Number(name, estimate?.Value);
        json.Number($"{name}Lower", estimate?.Lower);
        json.Number($"{name}Upper", estimate?.Upper);
    }

    private static void Write(string path, Action<JsonOutput> writeFields) => AtomicFile.Write(path, stream =>
    {
        using var json = new JsonOutput(stream);
        json.Root(() =>
        {
            json.Number("formatVersion", 1);
            writeFields(json);
        });
    });
}
