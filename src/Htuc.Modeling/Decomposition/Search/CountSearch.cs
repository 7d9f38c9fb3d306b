namespace Htuc.Modeling.Decomposition;

/// <summary>Works on the counts at a point whose leading integers are whole: it cuts there, and rounds them if that may pay.</summary>
internal sealed class CountSearch(BendersRun run, double[]? core)
{
    private readonly SearchState state = run.State;
    private readonly FirstStageLayout layout = run.State.FirstStage;
    private readonly HashSet<string> rounded = [];
    private double[]? anchor = core;
    private double anchorCost = double.PositiveInfinity;
    private double roundingLoss;

    /// <returns>Whether the cuts now say clearly more at the point than before.</returns>
    public bool Visit(double[] point, double bound)
    {
        var estimate = run.Pool.CostAt(point);
        var enough = Math.Max(0.05 * Math.Max(state.AllowedGapNear(bound), state.Best?.Cost - bound ?? 0.01 * Math.Abs(bound)), 10 * CutPool.Tolerance(estimate));
        var cutsBefore = run.Pool.Cuts.Count;
        bool HasRisen() => run.Pool.Cuts.Count > cutsBefore && !(run.Pool.CostAt(point) <= estimate + enough);

        // The master's counts lie where its cuts know least. Counts near the best so far give better cuts and truer costs.
        var probe = Toward(point, anchor);
        var cost = run.CutAt(probe);
        if (!HasRisen() && !probe.SequenceEqual(point) && run.CutAt(point) is var own && own < cost)
        {
            (probe, cost) = (point, own);
        }

        (anchor, anchorCost) = cost < anchorCost ? (probe, cost) : (anchor, anchorCost);
        var key = string.Join(',', layout.Leading.Select(place => (int)point[place]));
        if (!state.IsProved && cost + roundingLoss < state.UpperBound - 2 * enough && rounded.Add(key))
        {
            Round(probe, cost);
        }

        return HasRisen();
    }

    private double[] Toward(double[] point, double[]? other)
    {
        double[] mixed = [.. point];
        foreach (var place in other is null ? [] : layout.Counted)
        {
            mixed[place] += 0.7 * (other![place] - point[place]);
        }

        return mixed;
    }

    private void Round(double[] point, double cost)
    {
        var box = Box.Of(layout).Fixing(layout.Leading, point);
        var loop = new CuttingLoop(run, box);
        loop.Consider(point, cost);
        var last = state.Iterations + 6;
        loop.Run(() => state.Iterations >= last || loop.BestCost - loop.Bound <= 0.2 * state.AllowedGapNear(cost));
        var best = loop.BestPoint!;
        (anchor, anchorCost) = loop.BestCost < anchorCost ? (best, loop.BestCost) : (anchor, anchorCost);
        const int MostTries = 6;
        for (var tries = 0; tries < MostTries && !state.IsProved; tries++)
        {
            var feasibility = run.Pool.Cuts.Where(cut => cut.Estimate == CutPool.Feasibility).Select(cut => cut.Cut);
            var whole = state.MasterClock.Time(() => CountRounding.Round(state, box, best, 0.2, feasibility));
            if (whole is null || run.SolveRelaxation(whole) is not { } solution)
            {
                return;
            }

            if (run.CutAt([.. solution.Point]) is var roundedCost && double.IsFinite(roundedCost))
            {
                roundingLoss = Math.Max(0, 0.5 * (roundedCost - loop.BestCost));
                return;
            }
        }
    }
}
