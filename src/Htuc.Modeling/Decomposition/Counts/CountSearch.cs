namespace Htuc.Modeling.Decomposition;

/// <summary>Finds counts for given leading integers: first the best fractions, then whole numbers near them.</summary>
internal sealed class CountSearch(BendersRun run, BendersMemory? memory = null)
{
    private readonly SearchState state = run.State;
    private readonly FirstStageLayout layout = run.State.FirstStage;
    private CuttingLoop? loop;
    private double anchorCost = double.PositiveInfinity;
    private double roundedAtCost = double.PositiveInfinity;
    private long effortAtRounding;
    private int roundings;

    /// <inheritdoc cref="BendersMemory.Anchor"/>
    public double[]? Anchor { get; set => (field, _) = (value, memory?.Anchor = value); }

    // A round of subproblems takes about as long as ten nodes.
    private long Effort => state.Iterations + state.Nodes / 10;

    /// <summary>Cuts at a tree's point whose leading integers are whole.</summary>
    /// <returns>Whether the cuts now say clearly more at the point than before.</returns>
    public bool Visit(double[] point, double bound)
    {
        var (estimate, cutsBefore) = (run.Pool.CostAt(point), run.Pool.Cuts.Count);
        var gap = Math.Max(state.AllowedGapNear(bound), Math.Min(state.UpperBound - bound, 0.01 * Math.Abs(bound)));
        var enough = Math.Max(0.2 * gap, 10 * CutPool.Tolerance(estimate));
        bool HasRisen() => run.Pool.Cuts.Count > cutsBefore && !(run.Pool.CostAt(point) <= estimate + enough);

        // The master's counts lie where its cuts know least. Counts near the best so far give better cuts and truer costs.
        var probe = TowardAnchor(point, 0.7);
        Consider(probe, run.CutAt(probe));
        if (!HasRisen() && !probe.SequenceEqual(point))
        {
            Consider(point, run.CutAt(point));
        }

        var hasRisen = HasRisen();
        var isDue = state.Best is null
            ? roundings == 0
            : Effort - effortAtRounding > 10 * roundings && anchorCost < Math.Min(roundedAtCost, state.UpperBound);
        if (isDue && double.IsFinite(anchorCost) && !state.IsProved)
        {
            Settle(Anchor!, patience: 1, floor: double.NegativeInfinity);
        }

        return hasRisen;
    }

    /// <summary>Looks for a schedule with a point's leading integers.</summary>
    /// <param name="point">The point.</param>
    /// <param name="patience">How hard to try, from 1.</param>
    /// <param name="floor">A cost that no counts can beat.</param>
    public void Settle(double[] point, int patience, double floor)
    {
        loop = new CuttingLoop(run, Box.Of(layout).Fixing(layout.Leading, point));
        var probe = Complete(TowardAnchor(point, 1)) ?? point;
        loop.Consider(probe, run.CutAt(probe));
        Improve(8 * patience, 0.3 / patience, floor);
        if (loop.BestPoint is { } best)
        {
            Round(best, tries: 3 * patience, goal: Math.Max(floor, loop.BestCost) + 0.15 * state.HeuristicGap);
        }

        (roundedAtCost, effortAtRounding, roundings) = (anchorCost, Effort, roundings + 1);
    }

    /// <summary>Goes on with the last point's fractions until the master's duals are good prices, and rounds once more.</summary>
    public void Converge()
    {
        Improve(25, 0.15, double.NegativeInfinity);
        if (loop!.BestPoint is { } best && loop.BestCost < state.UpperBound - 0.2 * state.HeuristicGap)
        {
            Round(best, tries: 6, goal: loop.BestCost + 0.1 * state.HeuristicGap);
        }
    }

    private void Improve(int iterations, double share, double floor)
    {
        // With few scenarios a round is quick, and gives few cuts.
        iterations *= state.Program.ScenarioCount < 4 ? 3 : 1;

        // Feasible fractions may take many more rounds to find than to improve.
        var (last, lastEver) = (state.Iterations + iterations, state.Iterations + 5 * iterations);
        loop!.Run(() => state.Iterations >= (double.IsFinite(loop.BestCost) ? last : lastEver)
            || loop.BestCost - Math.Max(floor, loop.Bound) <= share * state.HeuristicGap || loop.Bound >= state.UpperBound);
        if (loop.BestPoint is { } best)
        {
            Consider(best, loop.BestCost);
        }
    }

    private void Consider(double[] point, double cost) =>
        (Anchor, anchorCost) = cost < anchorCost ? (point, cost) : (Anchor, anchorCost);

    private double[] TowardAnchor(double[] point, double share)
    {
        double[] mixed = [.. point];
        foreach (var place in Anchor is null ? [] : layout.Counted)
        {
            mixed[place] += share * (Anchor![place] - point[place]);
        }

        return mixed;
    }

    // Gives the starts that go with a point's counts. The master is needed only where variables of the user's own follow them.
    private double[]? Complete(double[] point)
    {
        var box = Box.Of(layout);
        Array.ForEach(state.Program.Integers, place => box.Lower[place] = box.Upper[place] = point[place]);
        return state.MasterClock.Time(() => PointCompletion.Keeping(layout, box, point, state.Options.Solver))
            ?? run.SolveRelaxation(box)?.Point.ToArray();
    }

    private void Round(double[] point, int tries, double goal)
    {
        const int MostInfeasible = 12;
        var (rounding, slopes) = (new CountRounding(state, point), run.SlopesAt(point));
        for (var infeasible = 0; tries > 0 && infeasible < MostInfeasible && !state.IsProved && state.UpperBound > goal;)
        {
            var feasibility = run.Pool.Cuts.Where(cut => cut.Estimate == CutPool.Feasibility).Select(cut => cut.Cut);
            if (state.MasterClock.Time(() => rounding.Next(feasibility)) is not { } whole || Complete(whole) is not { } rounded)
            {
                return;
            }

            var isFeasible = run.SlopesAt(rounded) is not null || double.IsFinite(run.CutAt(rounded));
            (tries, infeasible) = isFeasible ? (tries - 1, infeasible) : (tries, infeasible + 1);
            if (slopes is not null && run.SlopesAt(rounded) is { } after)
            {
                rounding.Learn(rounded, slopes, after);
            }
        }
    }
}
