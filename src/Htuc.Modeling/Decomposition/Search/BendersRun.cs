using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>The master and the scenarios of one run, and the step that passes cuts from the latter to the former.</summary>
internal sealed class BendersRun(SearchState state, CutPool pool, ScenarioSession session) : IDisposable
{
    // Roundings look back over one settling of the counts, which takes fewer rounds than this.
    private const int MostRememberedRounds = 1000;

    private readonly PointEvaluator evaluator = new(state, session);
    private readonly MasterProblem master =
        new(state.FirstStage, pool, state.Options.Solver, state.Options.Techniques.CutPruning);
    private readonly List<(double[] Point, Cut Slopes)> visited = [];
    private NearbyMaster? nearby;

    public SearchState State => state;

    public MasterProblem Master => master;

    public CutPool Pool => pool;

    /// <summary>Set while <see cref="PricesAt"/> may be asked, for it keeps a record of every cut.</summary>
    public CountPrices? Prices { get; set; }

    /// <summary>The scenario that cost most in the last iteration, or had no solution.</summary>
    public int Dearest { get; private set; }

    /// <summary>One iteration: evaluates a point, and keeps its cuts.</summary>
    /// <returns>The point's cost, which is infinite if a scenario has no solution there.</returns>
    public double CutAt(double[] point)
    {
        state.BeginIteration();
        var (outcomes, cost) = evaluator.Evaluate(point, state.Token);
        Dearest = outcomes.MaxBy(outcome => outcome.Cost ?? double.PositiveInfinity)!.Scenario;
        state.CutClock.Start();

        // Cuts may fall short by a small share of the gap, for a master that is much quicker.
        var budget = 0.05 * state.AllowedGapNear(state.FiniteBound);
        master.Slack = 0.5 * budget;
        var known = pool.Cuts.Count;
        pool.Add(outcomes, point, state.Options.Techniques.CutThinning ? cut => cut.Thin(state.FirstStage, budget) : null);
        state.CountCuts(pool.Cuts.Count - known);
        Prices?.Note(outcomes, pool.Cuts.Skip(known));
        if (double.IsFinite(cost) && state.FirstStage.Counts.Length > 0)
        {
            var weighted = outcomes.Select(outcome => (state.Program.ProbabilityOf(outcome.Scenario), outcome.OptimalityCut!));
            visited.Add((point, Cut.WeightedSum(weighted, point.Length)));
            visited.RemoveRange(0, Math.Max(0, visited.Count - MostRememberedRounds));
        }

        state.CutClock.Stop();
        state.Report();
        return cost;
    }

    /// <summary>The expected second-stage cost's tangent at a feasible point that has been evaluated; otherwise null.</summary>
    public Cut? SlopesAt(double[] point) => visited.FindLast(entry => entry.Point.AsSpan().SequenceEqual(point)).Slopes;

    /// <summary>Each scenario's price of each counted integer, with a point's leading integers; null if none is known.</summary>
    public double[][]? PricesAt(double[] point) =>
        SolveRelaxation(Box.Of(state.FirstStage).Fixing(state.FirstStage.Leading, point)) is { LowerBound: not null }
            ? Prices?.From(master.Binding)
            : null;

    public MasterSolution? SolveRelaxation(Box box) => state.MasterClock.Time(() => master.SolveRelaxation(box, state.Token));

    public MasterSolution? SolveInteger(SolverSettings settings) =>
        state.MasterClock.Time(() => master.Solve(settings with { TimeLimit = state.SolverTimeLimit }, state.Token));

    public double[]? SolveNearby(NearbyRequest request, Box box, SolverSettings? integerSettings) => state.MasterClock.Time(() =>
    {
        nearby ??= new NearbyMaster(state.FirstStage, pool, state.Options.Solver);
        var limited = integerSettings is null ? null : integerSettings with { TimeLimit = state.SolverTimeLimit };
        var point = nearby.Solve(request, box, limited, state.Token);
        return point is null || !state.FirstStage.IsFeasible(point)
            ? point
            : PointCompletion.Polish(state.FirstStage, point, state.Options.Solver);
    });

    public void Dispose()
    {
        master.Dispose();
        nearby?.Dispose();
    }
}
