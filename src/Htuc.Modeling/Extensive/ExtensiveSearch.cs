using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Extensive;

/// <summary>Solves the extensive form in ever more exact steps, and stops at the first that proves the gap.</summary>
/// <param name="state">The run.</param>
/// <param name="session">Checks points against every row; null where the second stage has integers, and all rows are stated.</param>
internal sealed class ExtensiveSearch(SearchState state, LocalSession? session)
{
    private readonly FirstStageLayout layout = state.FirstStage;

    /// <summary>The best schedule's values, where there is no session to work them out.</summary>
    public IReadOnlyList<ScenarioSolution> Solutions { get; private set; } = [];

    public void Run(Box? start)
    {
        using var model = new ExtensiveModel(state.Program, layout, state.Options);
        model.Include(session?.Found ?? ScreenedParts.None);
        var (whole, techniques) = (Box.Of(layout), state.Options.Techniques);
        if (session is not null && (techniques.Screening || techniques.Diving))
        {
            Begin("relaxed");
            var relaxed = Relax(model, whole);
            state.RaiseLowerBound(relaxed?.Cost ?? double.PositiveInfinity);
            state.Report();
            if (relaxed is not null && start is not null && Relax(model, start) is { } started)
            {
                DiveFrom(model, start, started);
            }

            if (relaxed is not null && !state.IsProved && (techniques.Diving || layout.IsFeasible(relaxed.Point)))
            {
                DiveFrom(model, whole, relaxed);
            }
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

    private void SearchCountsLast(ExtensiveModel model)
    {
        var (point, _) = Search(model, "thermal", Box.Of(layout), layout.Leading, 0.4, boundsAll: true);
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
        if (state.MasterClock.Time(() => Dive.Run(model, box, relaxed, layout.Leading, state.Token)) is not { } led)
        {
            return;
        }

        box = box.Fixing(layout.Leading, led.Point);
        var whole = FirstStageLayout.IsWhole(led.Point, layout.Counted) ? led : state.MasterClock.Time(() =>
            Dive.Run(model, box, led, layout.Counted, state.Token)
            ?? (new CountRounding(state, led.Point).Next([]) is { } rounded ? model.Relax(box.Fixing(layout.Counted, rounded), state.Token) : null));
        if (whole is not null && whole.Cost < state.UpperBound)
        {
            Check(model, whole.Point, state.Token);
        }
    }

    private (double[]? Point, bool BrokeRows) Search(ExtensiveModel model, string phase, Box box, int[] integers, double share, bool boundsAll)
    {
        Begin(phase);
        var isSchedule = integers.Length == state.Program.Integers.Length;
        var known = state.Best?.Cost ?? state.LowerBound;
        var settings = new SolverSettings
        {
            Emphasis = state.Options.AsPrinted ? SolverEmphasis.Default : SolverEmphasis.Light,
            AbsoluteGap = share * (double.IsFinite(known) ? state.AllowedGapNear(known) : state.Options.AbsoluteGap ?? 1e-6),
            Monitor = (bound, best) =>
            {
                (bound, best) = (bound + model.Constant, best + model.Constant);
                state.RaiseLowerBound(boundsAll && double.IsFinite(bound) ? bound : null);
                state.Report();
                var allowed = double.IsFinite(best) ? state.AllowedGapNear(best) : 0;
                return state.IsProved || best - bound <= share * allowed || (isSchedule && !boundsAll && best - state.LowerBound <= 0.99 * allowed);
            },
        };
        var start = state.Best?.Point is { } own && integers.All(k => own[k] >= box.Lower[k] && own[k] <= box.Upper[k]) ? own : null;
        var (result, point) = state.MasterClock.Time(() => model.Search(box, integers, start, settings, state.Token));
        var bound = result.Status == SolverStatus.Infeasible ? double.PositiveInfinity : result.Bound + model.Constant;
        state.RaiseLowerBound(boundsAll ? bound : null);
        var brokeRows = point is not null && model.StateBroken();
        if (point is not null && result.Objective + model.Constant < state.UpperBound && (isSchedule || FirstStageLayout.IsWhole(point, layout.Counted)))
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

        var (program, before) = (state.Program, state.Best);
        var solutions = model.Solutions.ToList();
        var terminal = solutions.Sum(solution => program.ProbabilityOf(solution.Scenario) * program.TerminalCost.ValueAt(solution.Values));
        var expected = (program with { Risk = null }).TotalCost(point, model.ScenarioCosts);
        state.Offer(new Incumbent(point, program.TotalCost(point, model.ScenarioCosts), expected - terminal));
        Solutions = ReferenceEquals(before, state.Best) ? Solutions : solutions;
    }

    private Relaxed? Relax(ExtensiveModel model, Box box) => state.MasterClock.Time(() => model.Relax(box, state.Token));

    private void Begin(string phase)
    {
        state.Phase = phase;
        state.BeginIteration();
    }
}
