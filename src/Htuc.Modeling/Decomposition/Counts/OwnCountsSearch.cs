using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Benders on an <see cref="OwnCountsProgram"/>. It raises the run's bound and proposes leading integers, on a master that
/// counts neither slow down nor mislead.
/// </summary>
internal sealed class OwnCountsSearch : IDisposable
{
    private readonly SearchState outer;
    private readonly SearchState state;
    private readonly ScenarioSession session;
    private readonly BendersRun run;
    private readonly BendersMemory memory;
    private readonly SearchMemory own;
    private SearchTree? tree;

    public OwnCountsSearch(SearchState outer, BendersMemory memory, Func<TwoStageProgram, ScenarioSession> open)
    {
        var program = OwnCountsProgram.Of(outer.FirstStage, memory.Prices);
        (this.outer, this.memory, state, session) = (outer, memory, new SearchState(program, outer), open(program));
        own = memory.Own ??= new(new CutPool(program, memory.Shared.Pool.Groups));
        run = new BendersRun(state, own.Pool, session);
        state.OnProgress = () => (memory.OwnBest, memory.OwnFound) = (state.Best?.Point ?? memory.OwnBest, Found);
    }

    /// <summary>The best point found. Only its leading integers mean anything.</summary>
    public Incumbent? Best => state.Best;

    public ScreenedParts Found
    {
        get => OwnCountsProgram.Carry(session.Found, state.Program, outer.Program);
        set => session.Found = ScreenedParts.Union([session.Found, OwnCountsProgram.Carry(value, outer.Program, state.Program)]);
    }

    /// <summary>Runs the relaxed phase from these points, unless a checkpoint has.</summary>
    public void Relax(Func<BendersRun, IEnumerable<double[]>> starts) => own.Core ??= RelaxedPhase.Run(run, starts(run));

    /// <summary>Goes on with the search until its own gap is this small, or the run's is proved.</summary>
    public void Close(double gap)
    {
        (state.OwnGap, state.Phase) = (gap, "thermal");
        if (state.Best is null && memory.OwnBest is { } saved)
        {
            run.CutAt(saved);
        }

        (tree ??= new SearchTree(run, own.Frontier, own.Core)).Run();
    }

    /// <summary>Sets the memory up for the next search. Prices are averaged, for each set alone suits one point only.</summary>
    public void Reprice(double[][] latest)
    {
        var (old, layout, share) = (memory.Prices, outer.FirstStage, 1.0 / Math.Clamp(memory.OwnSearches + 1, 1, 3));
        double[][] prices =
            [.. latest.Select((row, s) => row.Select((price, k) => share * price + (1 - share) * (old?[s][k] ?? 0)).ToArray())];

        // The old cuts still hold, once they are lowered by the most that a scenario could gain from the change.
        double Gain(int s) => layout.Counted.Select((place, k) => (prices[s][k] - (old?[s][k] ?? 0)) is var rise
            ? rise * (rise > 0 ? layout.Upper[place] : layout.Lower[place]) : 0).Sum();
        var (before, after) = (own.Pool, new CutPool(OwnCountsProgram.Of(layout, prices), own.Pool.Groups));
        double[] gains = [.. before.Groups.Select(
            (group, g) => group.Sum(s => outer.Program.ProbabilityOf(s) * Gain(s)) / before.Probabilities[g])];
        foreach (var (estimate, cut) in before.Cuts.Where(pooled => pooled.Estimate != before.Tail))
        {
            after.Add(new PooledCut(
                estimate, new Cut(cut.Constant - (estimate == CutPool.Feasibility ? 0 : gains[estimate]), cut.Gradient)));
        }

        (memory.Prices, memory.Own, memory.OwnBest) = (prices, new(after), null);
    }

    public void Dispose()
    {
        run.Dispose();
        session.Dispose();
        state.Dispose();
    }
}
