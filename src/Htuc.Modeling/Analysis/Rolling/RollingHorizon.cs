using System.Diagnostics;
using static Htuc.Modeling.Wording;

namespace Htuc.Modeling.Analysis;

/// <summary>A long model solved step after step, each from the state that the last one left.</summary>
public sealed class RollingHorizon
{
    private RollingHorizon(IReadOnlyList<RollingStep> steps, SolveResult schedule) => (Steps, Schedule) = (steps, schedule);

    /// <summary>The steps solved. If one has no schedule, it is the last.</summary>
    public IReadOnlyList<RollingStep> Steps { get; }

    /// <summary>
    /// The steps' outcomes as one schedule of the long model under what came true, with the status
    /// <see cref="SolveStatus.Feasible"/> and no bound. If a step failed there is no schedule, and the status is that step's.
    /// </summary>
    public SolveResult Schedule { get; }

    /// <summary>
    /// For each step: commits against the model's scenarios, dispatches for what came true, and carries the state on. Every step
    /// uses the long model's fit, and its future cost at the step's own end.
    /// </summary>
    /// <param name="model">The model, with series over the whole run.</param>
    /// <param name="options">By default, day by day on the forecast.</param>
    /// <param name="progress">Given each step as it ends.</param>
    /// <param name="cancellationToken">Ends the run with the steps so far.</param>
    /// <exception cref="ArgumentException">The step does not fit the periods or a start window.</exception>
    /// <exception cref="NotSupportedException">
    /// The model has rules of your own: loop over <see cref="SystemState"/> instead.
    /// </exception>
    public static RollingHorizon Solve(
        HtucModel model, RollingOptions? options = null, IProgress<RollingStep>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        options ??= new();
        var (clock, solve, periods) = (Stopwatch.StartNew(), StudyOptions.Of(options.Solve), model.Horizon.Periods);
        var step = Math.Min(periods, Periods(model, options.Step, "step", 1));
        var span = step + Math.Min(periods, Periods(model, options.LookAhead, "look-ahead", 0));
        RequireRollable(model, step, solve);
        var actual = options.Actual is null ? model.Deterministic() : model.ForScenario(options.Actual);
        var foreseen = options.Actual is null && model.Scenarios.Count == 0;
        List<RollingStep> steps = [];
        SystemState? state = null;
        for (var first = 0; first < periods; first += step)
        {
            steps.Add(SolveStep(first, Math.Min(span, periods - first)));
            progress?.Report(steps[^1]);
            if (steps[^1].Outcome is { HasSchedule: false } failed)
            {
                var note = $"The step from period {first + 1} has no schedule. Its own periods count from there.";
                return End(SolveResult.For(actual, failed.Status) with
                {
                    Method = "rolling",
                    Infeasibilities = failed.Infeasibilities,
                    Warnings = [note, .. failed.Warnings],
                });
            }
        }

        var joined = new ScheduleJoiner(actual, [.. steps.Select(done => done.Outcome)], step).Join();
        return End(joined with { Warnings = [.. steps.SelectMany(done => done.Outcome.Warnings).Distinct()] });

        RollingHorizon End(SolveResult schedule) => new(steps.AsReadOnly(), schedule with { Elapsed = clock.Elapsed });

        RollingStep SolveStep(int first, int length)
        {
            HtucModel planned, real;
            try
            {
                planned = Window(model);
                real = foreseen ? planned : Window(actual);
            }
            catch (ModelException error)
            {
                // An earlier step left a state that this one's outages or must-runs rule out.
                var refused = SolveResult.For(ModelWindow.Of(model, first, length), SolveStatus.Infeasible) with
                {
                    Warnings = [.. error.Problems.Select(problem => $"{problem} A longer look-ahead would have seen it coming.")],
                };
                return new RollingStep(first, refused, refused);
            }

            var plan = planned.Solve(solve, null, cancellationToken);
            var outcome = foreseen || !plan.HasSchedule
                ? plan
                : real.Evaluate(plan.Commitment, solve.ForEvaluating(), cancellationToken);
            state = outcome.HasSchedule ? SystemState.After(real, outcome, Math.Min(step, length)) : null;
            return new RollingStep(first, plan, outcome);

            HtucModel Window(HtucModel whole)
            {
                var window = ModelWindow.Of(whole, first, length);
                return state?.ApplyTo(window, hpfSource: whole) ?? window;
            }
        }
    }

    private static int Periods(HtucModel model, TimeSpan time, string name, int least)
    {
        var (periods, exact) = (model.Horizon.PeriodsCovering(time), time / model.Horizon.PeriodLength);
        return periods >= least && Math.Abs(exact - Math.Round(exact)) <= 1e-6 && time >= TimeSpan.Zero
            ? periods
            : throw new ArgumentException(
                $"The {name} is {Hours(time)}; expected {least} or more whole periods of {Hours(model.Horizon.PeriodLength)}.");
    }

    private static void RequireRollable(HtucModel model, int step, SolveOptions options)
    {
        if (model.Rules.Count > 0)
        {
            throw new NotSupportedException(
                "Rules cannot be cut into steps. Build each step's model, and carry a SystemState on.");
        }

        if (options.FixedCommitment is not null || options.StartFrom is not null)
        {
            throw new ArgumentException(
                "A rolling horizon takes no commitment. Fix states on the units instead.", nameof(options));
        }

        // A state does not hold the starts already spent, so a step has to begin where a window does.
        foreach (var plant in model.HydroPlants.Where(plant => model.FormulationOf(plant).Detail == HydroDetail.Units))
        {
            if (step < model.Horizon.Periods && plant.UnitGroups.FirstOrDefault(SpansSteps) is { } group)
            {
                var window = group.StartupWindow is { } length ? $"in windows of {Hours(length)}" : "over the whole horizon";
                throw new ArgumentException($"The plant {Quote(plant.Name)} limits starts {window}, which steps would split. "
                    + $"Give it a start window (startupWindowHours) that divides {Hours(step * model.Horizon.PeriodLength)}.");
            }
        }

        bool SpansSteps(UnitGroup group) => group.MaxStartups > 0
            && (group.StartupWindow is not { } window || step % Math.Max(1, model.Horizon.PeriodsCovering(window)) != 0);
    }
}
