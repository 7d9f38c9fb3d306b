using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>Solves every scenario at a point. It is the only way for a point to become the best schedule.</summary>
internal sealed class PointEvaluator(SearchState state, ScenarioSession session)
{
    /// <returns>The outcomes, and the point's whole cost, which is infinite if a scenario has no solution.</returns>
    public (IReadOnlyList<ScenarioOutcome> Outcomes, double Cost) Evaluate(double[] point, CancellationToken token)
    {
        var program = state.Program;
        var isSchedule = state.FirstStage.IsFeasible(point);
        var allowed = state.AllowedGapNear(state.FiniteBound);
        session.Precision = isSchedule || !double.IsFinite(state.LowerBound) || allowed < state.HeuristicGap ? 0 : 0.02 * allowed;
        var outcomes = state.SubproblemClock.Time(() => session.Evaluate(point, token));
        if (outcomes.Count != program.ScenarioCount || outcomes.Index().Any(entry => entry.Item.Scenario != entry.Index))
        {
            throw new SolverException("The scenario executor must return one outcome for each scenario, in order.");
        }

        if (outcomes.Any(outcome => outcome.Cost is null))
        {
            return (outcomes, double.PositiveInfinity);
        }

        double[] costs = [.. outcomes.Select(outcome => outcome.Cost!.Value)];
        var cost = program.TotalCost(point, costs);
        if (isSchedule)
        {
            var terminal = program.TerminalCost.Constant + outcomes.Sum(o => program.ProbabilityOf(o.Scenario) * o.FutureCost);
            state.Offer(new Incumbent(point, cost, (program with { Risk = null }).TotalCost(point, costs) - terminal));
        }

        return (outcomes, cost);
    }
}
