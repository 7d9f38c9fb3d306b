using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Extensive;

/// <summary>Solves the extensive form in ever more exact steps, and stops at the first that proves the gap.</summary>
/// <param name="state">The run.</param>
/// <param name="session">
/// Checks points against every row; null where the second stage has integers, and all rows are stated.
/// </param>
internal sealed class ExtensiveSearch(SearchState state, LocalSession? session)
{
    private readonly FirstStageLayout layout = state.FirstStage;
    private (double[]? Point, List<ScenarioSolution>? Solutions) kept;

    /// <summary>The best schedule's solutions, if this search has them; otherwise the session works them out.</summary>
    public List<ScenarioSolution>? Solutions => kept.Point == state.Best?.Point ? kept.Solutions : null;

    public void Run(Box? start, ScreenedParts likely)
    {
        using var model = new ExtensiveModel(state.Program, layout, state.Options);
        model.Include(session?.Found ?? ScreenedParts.None);
        model.Include(likely);
        var (whole, techniques) = (Box.Of(layout), state.Options.Techniques);
        if (session is not null && (techniques.Screening || techniques.Diving))
        {
            StartFromRelaxation(model, start);
        }
        else if (start is not null)
        {
            Search(model, "start", start, state.Program.Integers, share: 1, boundsAll: false);
        }

        if (!state.IsProved && session is not null && layout is { Counted.Length: > 0, Leading.Length: > 0 })
        {
            SearchCountsLast(model);
        }

        // A solution that broke a lazy row calls for the same search again; any other, for a closer one.
        for (var share = 0.99; !state.IsProved && share > 1e-3;)
        {
            share *= Search(model, "search", whole, state.Program.Integers, share, boundsAll: true).BrokeRows ? 1 : 0.1;
        }
    }

    private void StartFromRelaxation(ExtensiveModel model, Box? start)
    {
        if (start is not null && Relax(model, start) is { } started)
        {
            DiveFrom(model, start, started);
            model.Forget();
        }

        Begin("relaxed");
        var whole = Box.Of(layout);
        var root = state.MasterClock.Time(() => model.Relax(whole, state.Token, bound =>
        {
            state.RaiseLowerBound(bound);
            state.Report();
            return state.IsProved;
        }));
        state.RaiseLowerBound(root?.Cost ?? double.PositiveInfinity);
        state.Report();
        if (root is null || state.IsProved)
        {
            return;
        }

        state.TerminalCostGuess = TerminalCostOf(model.Solutions);
        var dives = state.Options.Techniques.Diving;
        if (dives && model.HasAllColumns && layout.Counted.Length == 0 && !layout.IsFeasible(root.Point))
        {
            SearchNear(model, root.Point, Array.ConvertAll(root.Point, Math.Round));
        }

        if (!state.IsProved && (dives || layout.IsFeasible(root.Point)))
        {
            DiveFrom(model, whole, root);
        }

        if (dives && !state.IsProved && state.Best is { } best && layout.Counted.Length == 0)
        {
            SearchNear(model, root.Point, best.Point);
            SearchWindows(model);
        }
    }

    // Fixes the integers on which two points agree, which leaves the solver a small problem.
    // RENS (Berthold 2014) for a rounding of the relaxation, and RINS (Danna, Rothberg and Le Pape 2005) for a schedule.
    private void SearchNear(ExtensiveModel model, double[] relaxed, double[] whole)
    {
        var agreed = state.Program.Integers.Where(place => Math.Abs(relaxed[place] - whole[place]) < 1e-3);
        Search(model, "polish", Box.Of(layout).Fixing(agreed, whole), state.Program.Integers, share: 0.5, boundsAll: false);
    }

    // Frees every unit over a stretch of periods at a time. A large solver's search finds such changes only late.
    private void SearchWindows(ExtensiveModel model)
    {
        const int FewestIntegers = 1000, Windows = 4;
        var integers = state.Program.Integers;
        int PeriodOf(int place) => state.Program.First[place].Label.Period ?? 0;
        var step = integers.Length < FewestIntegers ? 0 : (integers.Max(PeriodOf) + 1.0) / Windows;
        for (var k = 0; step > 0 && k < Windows && !state.IsProved; k++)
        {
            var outside = integers.Where(place => PeriodOf(place) < (k - 0.25) * step || PeriodOf(place) >= (k + 1.25) * step);
            Search(model, "polish", Box.Of(layout).Fixing(outside, state.Best!.Point), integers, share: 1, boundsAll: false);
        }
    }

    private void SearchCountsLast(ExtensiveModel model)
    {
        var (point, _) = Search(model, "thermal", Box.Of(layout), layout.Leading, share: 0.4, boundsAll: true);
        if (state.IsProved || point is null)
        {
            return;
        }

        var box = Box.Of(layout).Fixing(layout.Leading, point);
        if (state.Options.Techniques.Diving && Relax(model, box) is { } relaxed)
        {
            DiveFrom(model, box, relaxed);
        }

        for (var again = true; again && !state.IsProved;)
        {
            again = Search(model, "hydro", box, state.Program.Integers, share: 0.5, boundsAll: false).BrokeRows;
        }
    }

    private void DiveFrom(ExtensiveModel model, Box box, Relaxed relaxed)
    {
        Begin("dive");
        if (state.MasterClock.Time(() => Dive.RoundUp(model, box, relaxed, layout.Leading, Affordable(), state.Token)
            ?? Dive.Run(model, box, relaxed, layout.Leading, state.Token)) is not { } led)
        {
            return;
        }

        box = box.Fixing(layout.Leading, led.Point);
        var whole = FirstStageLayout.IsWhole(led.Point, layout.Counted) ? led : state.MasterClock.Time(() =>
            Dive.Run(model, box, led, layout.Counted, state.Token)
            ?? (new CountRounding(state, led.Point)
                .Next([]) is { } rounded ? model.Relax(box.Fixing(layout.Counted, rounded), state.Token) : null));
        if (whole is null || whole.Cost >= state.UpperBound)
        {
            return;
        }

        // The relaxation has met every row, and a subproblem as large as it would only solve it again, cold.
        if (state.Program is { ScenarioCount: 1, Risk: null }
            && Relax(model, box.Fixing(state.Program.Integers, whole.Point)) is { } exact
            && layout.IsFeasible(exact.Point))
        {
            Keep(model, exact.Point, [model.ReadPriced()]);
        }
        else
        {
            Check(model, whole.Point, state.Token);
        }
    }

    private (double[]? Point, bool BrokeRows) Search(
        ExtensiveModel model, string phase, Box box, int[] integers, double share, bool boundsAll)
    {
        Begin(phase);
        if (boundsAll)
        {
            model.AdmitAllColumns();
        }

        var isSchedule = integers.Length == state.Program.Integers.Length;
        var known = state.Best?.Cost ?? state.LowerBound;
        var settings = new SolverSettings
        {
            Emphasis = state.Options.AsPrinted ? SolverEmphasis.Default : SolverEmphasis.Light,
            AbsoluteGap = share * (double.IsFinite(known) ? state.AllowedGapNear(known) : state.Options.AbsoluteGap ?? 1e-6),
            TimeLimit = state.SolverTimeLimit,
            Monitor = (bound, best) =>
            {
                (bound, best) = (bound + model.Constant, best + model.Constant);
                state.RaiseLowerBound(boundsAll && double.IsFinite(bound) ? bound : null);
                state.Report();
                var allowed = double.IsFinite(best) ? state.AllowedGapNear(best) : 0;
                return state.IsProved || best - bound <= share * allowed
                    || (isSchedule && !boundsAll && best - state.LowerBound <= 0.99 * allowed);
            },
        };
        var start = state.Best?.Point is { } own && integers.All(k => own[k] >= box.Lower[k] && own[k] <= box.Upper[k])
            ? own
            : null;
        var (result, point) = state.MasterClock.Time(() => model.Search(box, integers, start, settings, state.Token));
        var bound = result.Status == SolverStatus.Infeasible ? double.PositiveInfinity : result.Bound + model.Constant;
        state.RaiseLowerBound(boundsAll ? bound : null);
        var brokeRows = point is not null && model.StateBroken();
        if (point is not null && result.Objective + model.Constant < state.UpperBound
            && (isSchedule || FirstStageLayout.IsWhole(point, layout.Counted)))
        {
            // A stopped run keeps the solver's last schedule too.
            Check(model, point, CancellationToken.None);
        }

        state.Report();
        state.Token.ThrowIfCancellationRequested();
        return (point, brokeRows);
    }

    private void Check(ExtensiveModel model, double[] point, CancellationToken token)
    {
        point = PointCompletion.Polish(layout, point, state.Options.Solver);
        if (session is not null)
        {
            session.Found = ScreenedParts.Union([session.Found, model.Found]);
            new PointEvaluator(state, session).Evaluate(point, token);
            model.Include(session.Found);
            state.Report();
            return;
        }

        Keep(model, point, [.. model.Solutions]);
    }

    private void Keep(ExtensiveModel model, double[] point, List<ScenarioSolution> solutions)
    {
        var program = state.Program;
        var expected = (program with { Risk = null }).TotalCost(point, model.ScenarioCosts);
        state.Offer(new Incumbent(point, program.TotalCost(point, model.ScenarioCosts), expected - TerminalCostOf(solutions)));
        kept = state.Best!.Point == point ? (point, solutions) : kept;
        state.Report();
    }

    private double TerminalCostOf(IEnumerable<ScenarioSolution> solutions) =>
        solutions.Sum(
            solution => state.Program.ProbabilityOf(solution.Scenario) * state.Program.TerminalCost.ValueAt(solution.Values));

    private double Affordable() =>
        double.IsFinite(state.LowerBound) ? state.LowerBound + 0.9 * state.AllowedGapNear(state.LowerBound) : double.MaxValue;

    private Relaxed? Relax(ExtensiveModel model, Box box) => state.MasterClock.Time(() => model.Relax(box, state.Token));

    private void Begin(string phase)
    {
        state.Phase = phase;
        state.BeginIteration();
    }
}
