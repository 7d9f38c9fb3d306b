using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>The master and the scenarios of one run, and the step that passes cuts from the latter to the former.</summary>
internal sealed class BendersRun(SearchState state, CutPool pool, ScenarioSession session) : IDisposable
{
    private readonly PointEvaluator evaluator = new(state, session);
    private readonly MasterProblem master = new(state.FirstStage, pool, state.Options.Solver, state.Options.Techniques.CutPruning);
    private NearbyMaster? nearby;

    public SearchState State => state;

    public CutPool Pool => pool;

    /// <summary>One iteration: evaluates a point, and keeps its cuts.</summary>
    /// <returns>The point's cost, which is infinite if a scenario has no solution there.</returns>
    public double CutAt(double[] point)
    {
        state.BeginIteration();
        var (outcomes, cost) = evaluator.Evaluate(point, state.Token);
        state.CutClock.Start();
        pool.Add(outcomes, point);
        state.CutClock.Stop();
        state.Report();
        return cost;
    }

    public MasterSolution? SolveRelaxation(Box box) => state.MasterClock.Time(() => master.SolveRelaxation(box, state.Token));

    public MasterSolution? SolveInteger(SolverSettings settings) => state.MasterClock.Time(() => master.Solve(settings, state.Token));

    public double[]? SolveNearby(NearbyRequest request, Box box, SolverSettings? integerSettings) => state.MasterClock.Time(() =>
    {
        nearby ??= new NearbyMaster(state.FirstStage, pool, state.Options.Solver);
        var point = nearby.Solve(request, box, integerSettings, state.Token);
        return point is null || integerSettings is null ? point : PointCompletion.Polish(state.FirstStage, point, state.Options.Solver);
    });

    public void Dispose()
    {
        master.Dispose();
        nearby?.Dispose();
    }
}
