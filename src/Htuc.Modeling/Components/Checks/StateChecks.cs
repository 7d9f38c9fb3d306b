using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>Finds states that are demanded of units and that their initial states or minimum times rule out.</summary>
internal static class StateChecks
{
    public static void Check(ThermalUnit unit, Horizon horizon, bool tooHighToStop, Checker check)
    {
        var nextMustRun = NextPeriodWith(unit.MustRun, 1, horizon.Periods);
        var nextOutage = NextPeriodWith(unit.Available, 0, horizon.Periods);
        var held = Math.Min(horizon.Periods, Held(unit.Initial, unit.MinUpTime, unit.MinDownTime, horizon));
        if (unit.Initial.IsOn && nextOutage[0] < held)
        {
            check.Fail(
                new("Available", Period: nextOutage[0]), "0", $"1: the minimum up time keeps the unit on through period {held}");
        }
        else if (!unit.Initial.IsOn && nextMustRun[0] < held)
        {
            check.Fail(new("MustRun", Period: nextMustRun[0]), "1",
                $"0: the minimum down time keeps the unit off through period {held}");
        }
        else if (unit.Initial.IsOn && tooHighToStop && nextOutage[0] == 0)
        {
            check.Fail(new("Available", Period: 0), "0",
                $"1: the initial power, {Number(unit.InitialPowerMw)}, is above the shutdown limit, "
                + Number(unit.ShutdownLimitMw!.Value));
        }
        else if (FirstUnreachable(unit, horizon, held, nextMustRun, nextOutage) is { } period)
        {
            var mustRun = unit.MustRun[period] == 1;
            check.Fail(new(mustRun ? "MustRun" : "Available", Period: period), mustRun ? "1" : "0",
                "a state that the minimum up and down times allow, given the periods before it");
        }
    }

    public static void Check(UnitGroup group, Horizon horizon, Checker check)
    {
        if (group.UnitsOut.Max == 0 && group.MinUnitsOn.Max == 0)
        {
            return;
        }

        var holds = group.InitialUnits
            .Select(unit => (unit.IsOn, Periods: Held(unit, group.MinUpTime, group.MinDownTime, horizon))).ToList();
        var periods = Math.Min(horizon.Periods, holds.Max(hold => hold.Periods));
        for (var t = 0; t < periods; t++)
        {
            var on = holds.Count(hold => hold.IsOn && t < hold.Periods);
            var off = holds.Count(hold => !hold.IsOn && t < hold.Periods);
            if (!check.AtMost(
                new("UnitsOut", Period: t), group.UnitsOut[t], group.Count - on, "the units that the minimum up time lets stop")
                || !check.AtMost(new("MinUnitsOn", Period: t), group.MinUnitsOn[t], group.Count - off,
                    "the units that the minimum down time lets run"))
            {
                return;
            }
        }
    }

    private static int Held(UnitState state, TimeSpan minUp, TimeSpan minDown, Horizon horizon) =>
        horizon.PeriodsCovering((state.IsOn ? minUp : minDown) - state.Duration);

    /// <summary>For each period, the first one from there on that has a value, or else the number of periods.</summary>
    private static int[] NextPeriodWith(Series series, double value, int periods)
    {
        var next = new int[periods + 1];
        next[periods] = periods;
        for (var t = periods - 1; t >= 0; t--)
        {
            next[t] = series[t] == value ? t : next[t + 1];
        }

        return next;
    }

    /// <summary>The first period that no allowed sequence of states gets through, or null.</summary>
    private static int? FirstUnreachable(ThermalUnit unit, Horizon horizon, int held, int[] nextMustRun, int[] nextOutage)
    {
        var periods = horizon.Periods;
        var (up, down) =
            (Math.Max(1, horizon.PeriodsCovering(unit.MinUpTime)), Math.Max(1, horizon.PeriodsCovering(unit.MinDownTime)));

        // Whether the unit can enter a period on, or off, and be free to change.
        var (on, off) = (new bool[periods + 1], new bool[periods + 1]);
        (unit.Initial.IsOn ? on : off)[held] = true;
        var furthest = held;
        for (var t = held; t < periods; t++)
        {
            if (on[t] || off[t])
            {
                Stay(on, t, on[t] ? 1 : up, nextOutage[t]);
                Stay(off, t, off[t] ? 1 : down, nextMustRun[t]);
            }
        }

        return furthest < periods ? furthest : null;

        void Stay(bool[] state, int from, int length, int blockedAt)
        {
            var end = Math.Min(periods, from + length);
            state[end] |= blockedAt >= end;
            furthest = Math.Max(furthest, Math.Min(end, blockedAt));
        }
    }
}
