using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// The stabilised Benders loop, Sousa (2018), section 4.5: solve the master, pick a point, cut there, and repeat.
/// </summary>
internal sealed class CuttingLoop
{
    private readonly BendersRun run;
    private readonly SearchState state;
    private readonly Box box;
    private readonly SolverSettings? integerSettings;
    private readonly StabilizedSearch search;

    /// <param name="run">The run.</param>
    /// <param name="box">The part of the first stage to search; all of it, if integers are enforced.</param>
    /// <param name="integerSettings">How to solve the master with its integers, or null to relax them.</param>
    public CuttingLoop(BendersRun run, Box box, SolverSettings? integerSettings = null)
    {
        (this.run, state, this.box, this.integerSettings) = (run, run.State, box, integerSettings);
        search = new StabilizedSearch(run.Pool, state.Program.Integers,
            request => run.SolveNearby(request, box, integerSettings));
    }

    /// <summary>A bound on every point in the box; infinite if there is none.</summary>
    public double Bound => search.LowerBound;

    public double BestCost => search.BestCost;

    public double[]? BestPoint => double.IsFinite(BestCost) ? [.. search.BestPoint] : null;

    /// <summary>Whether the box is the whole first stage, so that its bound is the run's.</summary>
    public bool BoundsAll { get; init; }

    /// <summary>Takes a point of the box whose cost is known.</summary>
    public void Consider(double[] point, double cost)
    {
        // Where integers are enforced, a point between two schedules is no centre.
        if (cost < search.BestCost && (integerSettings is null || state.FirstStage.IsFeasible(point)))
        {
            (search.BestPoint, search.BestCost) = (point, cost);
        }
    }

    /// <summary>Runs until it is told to stop, the run's gap is proved, or cuts change nothing any more.</summary>
    public void Run(Func<bool> isGoodEnough)
    {
        var stabilization = state.Options.Stabilization ?? (state.Options.AsPrinted ? new ProximalBundle() : new InOut());
        using var proposals = stabilization.Propose(search).GetEnumerator();
        while (SolveMaster() is { } point && !state.IsProved && !isGoodEnough())
        {
            var (cutsBefore, estimate) = (run.Pool.Cuts.Count, run.Pool.CostAt(point));
            if (double.IsFinite(BestCost) && double.IsFinite(Bound) && proposals.MoveNext())
            {
                var (bestBefore, proposal) = (BestCost, proposals.Current);
                state.Program.CheckPoint(proposal);
                search.LastCost = Cut([.. proposal]);

                // A step that neither gains nor raises the estimate at the master's point could be repeated for ever.
                var enough = Math.Max(1e-3 * (bestBefore - Bound), 10 * CutPool.Tolerance(estimate));
                if (BestCost < bestBefore - enough || run.Pool.CostAt(point) > estimate + enough)
                {
                    continue;
                }

                cutsBefore = proposal.SequenceEqual(point) ? cutsBefore : run.Pool.Cuts.Count;
                if (!proposal.SequenceEqual(point))
                {
                    Cut(point);
                }
            }
            else
            {
                Cut(point);
            }

            if (run.Pool.Cuts.Count == cutsBefore)
            {
                SolveMaster();
                return;
            }
        }
    }

    private double Cut(double[] point)
    {
        var cost = run.CutAt(point);
        Consider(point, cost);
        return cost;
    }

    private double[]? SolveMaster()
    {
        var solution = integerSettings is null ? run.SolveRelaxation(box) : run.SolveInteger(integerSettings);
        search.LowerBound = solution is null ? double.PositiveInfinity : Math.Max(Bound, solution.LowerBound ?? Bound);
        state.RaiseLowerBound(BoundsAll ? Bound : null);
        search.MasterPoint = solution?.Point ?? [];
        return solution is null ? null : [.. solution.Point];
    }
}
