namespace Htuc.Modeling.Decomposition;

/// <summary>Gathers cuts on the relaxed master, whose solves are cheap, after McDaniel and Devine (1977).</summary>
internal static class RelaxedPhase
{
    /// <returns>The best point, or null if there is none.</returns>
    public static double[]? Run(BendersRun run, IEnumerable<double[]> starts)
    {
        var state = run.State;
        state.Phase = "relaxed";
        var loop = new CuttingLoop(run, Box.Of(state.FirstStage)) { BoundsAll = true };
        foreach (var start in starts.TakeWhile(_ => !state.IsProved))
        {
            loop.Consider(start, run.CutAt(start));
        }

        // The search goes on cutting, so about the gap asked for is close enough.
        double Tolerance() =>
            Math.Max(0.7 * state.AllowedGapNear(loop.BestCost), 2e-3 * Math.Abs(loop.BestCost - state.Program.CostConstant));
        loop.Run(() => double.IsFinite(loop.BestCost) && loop.BestCost - loop.Bound <= Tolerance());
        return loop.BestPoint;
    }
}
