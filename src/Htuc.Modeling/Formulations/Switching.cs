using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>The starts, stops and minimum up and down times of one unit, or of a count of identical units.</summary>
internal sealed class Switching
{
    private readonly Draft draft;
    private readonly object owner;
    private readonly IReadOnlyList<LinearExpression> running;
    private readonly IReadOnlyList<UnitState> initial;

    public Switching(
        Draft draft, object owner, IReadOnlyList<LinearExpression> running, IReadOnlyList<UnitState> initial, TimeSpan up,
            TimeSpan down)
    {
        (this.draft, this.owner, this.running, this.initial) = (draft, owner, running, initial);
        var horizon = draft.Model.Horizon;
        (UpPeriods, DownPeriods) = (Math.Max(1, horizon.PeriodsCovering(up)), Math.Max(1, horizon.PeriodsCovering(down)));
        Starts = draft.ByPeriod(t => draft.First.AddVariable("start", owner, t, 0, initial.Count));
        Stops = draft.ByPeriod(t => Starts[t] - Running(t) + Running(t - 1));
        for (var t = 0; t < draft.Periods; t++)
        {
            var heldOn = initial.Count(unit => unit.IsOn && t < horizon.PeriodsCovering(up - unit.Duration));
            var heldOff = initial.Count(unit => !unit.IsOn && t < horizon.PeriodsCovering(down - unit.Duration));
            if (heldOn + heldOff > 0)
            {
                draft.First.Add("initial_state", owner, t, running[t].Between(heldOn, initial.Count - heldOff));
            }

            // A start is at least the rise in the number running, Sousa (3.2).
            draft.First.Add("start_count", owner, t, Stops[t] >= 0);
            if (draft.TightRows || initial.Count > 1)
            {
                AddWindows(t, heldOn, heldOff);
            }
            else
            {
                AddPairs(t);
            }
        }
    }

    public int UpPeriods { get; }

    public int DownPeriods { get; }

    public Variable[] Starts { get; }

    public LinearExpression[] Stops { get; }

    /// <summary>How many run in a period; −1 is the initial state.</summary>
    public LinearExpression Running(int t) => t < 0 ? initial.Count(unit => unit.IsOn) : running[t];

    // Rajan and Takriti (2005), inequalities (3) and (4). The stops in a window sum to its starts less the rise over it.
    private void AddWindows(int t, int heldOn, int heldOff)
    {
        var (sinceUp, sinceDown) = (Math.Max(0, t - UpPeriods + 1), Math.Max(0, t - DownPeriods + 1));
        draft.First.Add("min_up_time", owner, t, LinearExpression.Sum(Starts[sinceUp..(t + 1)]) <= running[t] - heldOn);
        draft.First.Add("min_down_time", owner, t,
            LinearExpression.Sum(Starts[sinceDown..(t + 1)]) + Running(sinceDown - 1) <= initial.Count - heldOff);
    }

    // Sousa (3.3) and (3.4).
    private void AddPairs(int t)
    {
        for (var c = Math.Max(0, t - UpPeriods + 1); c < t; c++)
        {
            draft.First.Add(new Label("min_up_time", owner, t, t - c - 1), running[t] >= Running(c) - Running(c - 1));
        }

        for (var c = Math.Max(0, t - DownPeriods + 1); c < t; c++)
        {
            draft.First.Add(new Label("min_down_time", owner, t, t - c - 1), running[t] <= 1 + Running(c) - Running(c - 1));
        }

        // Costs keep a start as low as it can be, but one that did not happen could keep a unit warm or pay in a user's rule.
        if (draft.Model.Rules.Count > 0 || owner is ThermalUnit { StartupCosts.Count: > 1 })
        {
            draft.First.Add(new Label("start_count", owner, t, 0), Starts[t] <= running[t]);
            draft.First.Add(new Label("start_count", owner, t, 1), Starts[t] <= 1 - Running(t - 1));
        }
    }
}
