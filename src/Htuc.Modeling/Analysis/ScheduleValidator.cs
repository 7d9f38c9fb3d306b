namespace Htuc.Modeling.Analysis;

/// <summary>
/// Checks a schedule from the model and the result alone. It shares no code with the formulations and calls no solver.
/// </summary>
public static class ScheduleValidator
{
    /// <summary>Recomputes every constraint and every cost, and returns all that is wrong: nothing for a sound result.</summary>
    /// <param name="model">The model that was solved, or the one that it is a variant of.</param>
    /// <param name="result">
    /// Says which scenarios, formulations and risk aversion to check against. If it has no schedule or does not fit the model,
    /// only that is reported.
    /// </param>
    /// <remarks>Prices, the proof of the lower bound, and your own rules and production functions are not checked.</remarks>
    public static IReadOnlyList<Violation> Validate(HtucModel model, SolveResult result)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(result);
        var findings = new Findings();
        var scenarios = new ShapeCheck(model, result, findings).Run();
        if (findings.All.Count > 0 || !result.HasSchedule)
        {
            return findings.All;
        }

        // A scenario of probability 0 that was solved alone may reach heads that the whole model's planes were not fitted for.
        if (result.ScenarioSelection == ScenarioSelection.One && model.ActiveScenarios.All(own => own.Name != scenarios[0].Name))
        {
            model = model.ForScenario(scenarios[0]);
        }

        var firstStage = new CommitmentCheck(model, result, findings).Run();
        var flows = new AngleFlows(model.Network);
        List<ScenarioDispatch> recomputed = [];
        foreach (var scenario in scenarios)
        {
            var dispatch = result.Dispatches[scenario.Name];
            var inScenario = findings.In(result.ScenarioSelection == ScenarioSelection.Forecast ? null : scenario.Name);
            var subject = new DispatchUnderCheck(model, result, scenario, dispatch, inScenario);
            var (variable, future) = (new ThermalCheck(subject).Run(), new WaterCheck(subject).Run());
            new HydroUnitCheck(subject).Run();
            var (deficit, overload) = new NetworkCheck(subject, flows).Run();
            var costs = new ScenarioCosts
            {
                Variable = variable,
                Deficit = deficit,
                Overload = overload,
                ReserveShortfall = new ReserveCheck(subject).Run(),
                Rules = CostCheck.HasOwnCode(model) ? dispatch.Costs.Rules : 0,
                Future = future,
            };
            CostCheck.OfScenario(inScenario, dispatch.Costs, costs);
            recomputed.Add(dispatch with { Costs = costs });
        }

        CostCheck.OfTotals(findings, result, firstStage, recomputed);
        return findings.All;
    }
}
