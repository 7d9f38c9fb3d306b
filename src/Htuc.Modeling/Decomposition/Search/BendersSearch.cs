using Htuc.Modeling.Extensive;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>Benders decomposition from start to finish: a relaxed phase, then an exact one.</summary>
internal sealed class BendersSearch(SearchState state, CutPool pool, ScenarioSession session)
{
    /// <summary>The best point of the relaxed phase, once that is over. A run that is given one skips the phase.</summary>
    public double[]? Core { get; set; }

    public void Run(Box? start)
    {
        using var run = new BendersRun(state, pool, session);
        if (state.Options.Techniques.RelaxedPhase && Core is null)
        {
            Core = Relax(run);
        }

        if (start is not null && !state.IsProved)
        {
            state.Phase = "start";
            new SearchTree(run, Core).FindOne(start);
        }

        if (state.IsProved)
        {
            return;
        }

        state.Phase = "search";
        if (state.Options.Techniques.SearchTree)
        {
            new SearchTree(run, Core).Run();
        }
        else
        {
            Iterate(run);
        }
    }

    private double[]? Relax(BendersRun run)
    {
        state.Phase = "relaxed";
        var loop = new CuttingLoop(run, Box.Of(state.FirstStage)) { BoundsAll = true };
        if (MeanScenarioPoint() is { } start)
        {
            loop.Consider(start, run.CutAt(start));
        }

        // The tree goes on cutting, so a share of the gap is close enough.
        double Tolerance() => Math.Max(0.3 * state.AllowedGapNear(loop.BestCost), 1e-3 * Math.Abs(loop.BestCost - state.Program.CostConstant));
        loop.Run(() => double.IsFinite(loop.BestCost) && loop.BestCost - loop.Bound <= Tolerance());
        return loop.BestPoint;
    }

    // Where the right-hand sides are uncertain, the mean scenario's relaxation bounds the whole, by Jensen's inequality.
    private double[]? MeanScenarioPoint() => state.MasterClock.Time(() =>
    {
        using var mean = new ExtensiveModel(state.Program.WithMeanScenario(), state.FirstStage, state.Options);
        var relaxed = mean.Relax(Box.Of(state.FirstStage), state.Token);
        state.RaiseLowerBound(relaxed?.Cost ?? double.PositiveInfinity);
        (session as LocalSession)?.Found = ScreenedParts.Union([((LocalSession)session).Found, mean.Found]);
        return relaxed?.Point;
    });

    // The thesis's loop, with a fresh mixed-integer master in each iteration.
    private void Iterate(BendersRun run)
    {
        for (var share = 0.25; !state.IsProved && share > 1e-4; share /= 100)
        {
            var scale = Math.Abs(state.Best?.Cost ?? state.LowerBound);
            var loop = new CuttingLoop(run, Box.Of(state.FirstStage), new SolverSettings
            {
                Emphasis = state.Options.AsPrinted ? SolverEmphasis.Default : SolverEmphasis.Light,
                AbsoluteGap = share * state.AllowedGapNear(double.IsFinite(scale) ? scale : state.Program.CostConstant),
            })
            { BoundsAll = true };
            if (state.Best is { } best)
            {
                loop.Consider(best.Point, best.Cost);
            }

            loop.Run(() => false);
        }
    }
}
