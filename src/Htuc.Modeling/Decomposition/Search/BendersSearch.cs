using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Benders decomposition from start to finish. Each phase is more exact than the last, and any may prove the gap.
/// </summary>
/// <param name="state">The run.</param>
/// <param name="memory">What is known already, and where to keep what is learnt.</param>
/// <param name="session">The program's scenarios.</param>
/// <param name="open">Opens the scenarios of a relaxation of the program.</param>
internal sealed class BendersSearch(SearchState state, BendersMemory memory,
    ScenarioSession session, Func<TwoStageProgram, ScenarioSession> open)
{
    private const int MostOwnSearches = 8;

    private readonly Techniques techniques = state.Options.Techniques;
    private readonly StartingPoints starts = new(state);

    private ScreenedParts Found
    {
        get => session.Found;
        set => session.Found = ScreenedParts.Union([Found, value]);
    }

    /// <summary>Whether to stop before the exact phase, which another method will take over.</summary>
    public bool LeavesExactPhase { get; init; }

    /// <summary>Whether a run begins with a search on the scenarios' own counts.</summary>
    public static bool UsesOwnCounts(SearchState state)
    {
        var layout = state.FirstStage;
        bool IsOpen(int place) => layout.Lower[place] < layout.Upper[place];
        return state.Options is { Techniques: { OwnCounts: true, SearchTree: true }, FixedCommitment: null }
            && layout.Leading.Any(IsOpen) && layout.Counted.Any(IsOpen);
    }

    public void Run(Box? start)
    {
        var (shared, resumedAt) = (memory.Shared, memory.Anchor);
        using var run = new BendersRun(state, shared.Pool, session);
        var counts = new CountSearch(run, memory) { Anchor = resumedAt ?? state.Best?.Point };
        if (start is not null)
        {
            state.Phase = "start";
            new SearchTree(run, Frontier.Whole(), core: null).FindOne(start);
        }

        if (UsesOwnCounts(state))
        {
            run.Prices = new(state.FirstStage, shared.Pool);
            SearchOwnCounts(run, counts, resumedAt);
            run.Prices = null;
        }

        if (state.IsProved || LeavesExactPhase)
        {
            return;
        }

        if (techniques.RelaxedPhase)
        {
            shared.Core ??= RelaxedPhase.Run(
                run, state.Best is { } best ? [best.Point] : starts.For(run, found => Found = found));
        }

        state.Phase = state.IsProved ? state.Phase : "search";
        if (techniques.SearchTree)
        {
            new SearchTree(run, shared.Frontier, shared.Core, counts).Run();
        }

        Iterate(run);
    }

    // The counts that suit one search's best point give the prices for the next.
    private void SearchOwnCounts(BendersRun run, CountSearch counts, double[]? core)
    {
        var (stalls, most) = (0, state.Program is { Risk: null, ScenarioCount: > 1 } ? MostOwnSearches : 1);
        while (memory.OwnSearches < most && !state.IsProved)
        {
            using var own = new OwnCountsSearch(state, memory, open) { Found = Found };
            if (techniques.RelaxedPhase)
            {
                own.Relax(ownRun => core is null ? starts.For(ownRun, found => own.Found = found) : [core]);
            }

            counts.Anchor ??= starts.Last;
            var (before, settled) = (state.UpperBound - state.LowerBound, Alternate(own, counts));
            if (state.IsProved)
            {
                return;
            }

            var prices = settled is null ? null : run.PricesAt(settled);
            stalls = state.UpperBound - state.LowerBound > 0.95 * before ? stalls + 1 : 0;
            core = memory.Own!.Core;
            if (prices is not null)
            {
                own.Reprice(prices);
            }

            memory.OwnSearches = prices is null || stalls == 2 ? MostOwnSearches : memory.OwnSearches + 1;
        }
    }

    /// <returns>The point whose counts were last settled, or null.</returns>
    private double[]? Alternate(OwnCountsSearch own, CountSearch counts)
    {
        var gap = state.HeuristicGap;
        double[]? settled = null;
        foreach (var share in (double[])[0.7, 0.35, 0.15, 0.05])
        {
            own.Close(share * gap);
            if (state.IsProved || own.Best is not { } best)
            {
                break;
            }

            if (best.Point != settled)
            {
                (Found, state.Phase) = (own.Found, "hydro");
                counts.Settle(settled = best.Point, patience: memory.OwnSearches + 1, floor: best.Cost);
            }

            // This search's bound cannot pass its best cost, so only a better schedule can bring the proof within its reach.
            bool IsOutOfReach() => !state.IsProved && best.Cost < state.Target + 0.1 * gap;
            if (IsOutOfReach())
            {
                counts.Converge();
            }

            if (state.IsProved || IsOutOfReach())
            {
                break;
            }
        }

        return settled;
    }

    // The thesis's loop, with a fresh mixed-integer master in each iteration.
    private void Iterate(BendersRun run)
    {
        for (var share = 0.25; !state.IsProved && share > 1e-4; share /= 100)
        {
            var settings = new SolverSettings
            {
                Emphasis = state.Options.AsPrinted ? SolverEmphasis.Default : SolverEmphasis.Light,
                AbsoluteGap = share * state.AllowedGapNear(state.FiniteBound),
            };
            var loop = new CuttingLoop(run, Box.Of(state.FirstStage), settings) { BoundsAll = true };
            if (state.Best is { } best)
            {
                loop.Consider(best.Point, best.Cost);
            }

            loop.Run(() => false);
        }
    }
}
