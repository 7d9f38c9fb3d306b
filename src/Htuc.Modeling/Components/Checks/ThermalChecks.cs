using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What a thermal unit must satisfy.</summary>
internal static class ThermalChecks
{
    public static void Check(ThermalUnit unit, Problems problems)
    {
        var check = problems.For(unit);
        check.Present("Bus", unit.Bus, "the bus at which the unit injects");
        var hasRange = (unit.Given.HasPower || check.Fail("MaxPowerMw", "missing", "the unit's range of power"))
            && check.Series("MinPowerMw", unit.MinPowerMw, -Limits.PowerMw, Limits.PowerMw, "MW")
            & check.Series("MaxPowerMw", unit.MaxPowerMw, -Limits.PowerMw, Limits.PowerMw, "MW")
            && check.NotAbove("MinPowerMw", unit.MinPowerMw, unit.MaxPowerMw, "the maximum power");
        CheckCosts(unit, check, hasRange);
        CheckStartupCosts(unit.StartupCosts, check);
        check.Between("RampUpMwPerHour", unit.RampUpMwPerHour, 0, Limits.Loose, "MW/h");
        check.Between("RampDownMwPerHour", unit.RampDownMwPerHour, 0, Limits.Loose, "MW/h");
        var lowest = hasRange ? unit.MinPowerMw.Min : double.NaN;
        CheckLimit(check, "StartupLimitMw", unit.Given.StartupLimitMw, lowest, "start");
        var canStop = CheckLimit(check, "ShutdownLimitMw", unit.Given.ShutdownLimitMw, lowest, "stop");
        var hasInitialPower = hasRange && CheckInitialPower(unit, check);

        var hasStates = check.Duration("MinUpTime", unit.MinUpTime) & check.Duration("MinDownTime", unit.MinDownTime)
            & check.Duration("Initial.Duration", unit.Initial.Duration)
            & (check.Series("MustRun", unit.MustRun, 0, 1, whole: true)
                & check.Series("Available", unit.Available, 0, 1, whole: true)
                && check.Each("MustRun", unit.MustRun, unit.Available, (must, may) => must > may,
                    _ => "0 while the unit is unavailable"));
        if (hasStates && check.Horizon is { } horizon && (unit.MustRun.Max > 0 || unit.Available.Min < 1))
        {
            var tooHighToStop = canStop && hasInitialPower
                && Checker.Exceeds(unit.InitialPowerMw, unit.ShutdownLimitMw ?? double.NaN);
            StateChecks.Check(unit, horizon, tooHighToStop, check);
        }
    }

    private static void CheckCosts(ThermalUnit unit, Checker check, bool hasRange)
    {
        check.Series("CostPerMwh", unit.CostPerMwh, -Limits.CostPerMwh, Limits.CostPerMwh);
        check.Series("CostPerHourOn", unit.CostPerHourOn, -Limits.Cost, Limits.Cost);
        check.Between("ShutdownCost", unit.ShutdownCost, 0, Limits.Cost);
        var given = unit.Given;
        CheckCurve(given.CostCurve, check);
        if (check.Between("QuadraticCost", given.QuadraticCost, 0, Limits.CostPerMwh)
            & check.Positive("QuadraticCostError", given.QuadraticErrorPerHour, Limits.Cost) && hasRange)
        {
            var (min, max) = (unit.MinPowerMw.Min, unit.MaxPowerMw.Max);
            check.AtMost("QuadraticCost", given.QuadraticCost, Limits.CostPerMwh / (2 * Math.Max(-min, max) + 1),
                $"what gives a marginal cost of {Number(Limits.CostPerMwh)}");
            if (CostCurves.ChordsNeeded(given.QuadraticCost, max - min, given.QuadraticErrorPerHour) > CostCurves.MaxChords)
            {
                var least = given.QuadraticCost * Math.Pow((max - min) / CostCurves.MaxChords, 2) / 4;
                check.Fail("QuadraticCostError", Number(given.QuadraticErrorPerHour!.Value),
                    $"at least {Number(least)}, which takes {CostCurves.MaxChords} chords");
            }
        }
    }

    private static void CheckCurve(IReadOnlyList<CostPoint> curve, Checker check)
    {
        var sound = check.Length("CostCurve", curve.Count, Limits.Pieces);
        for (var k = 0; sound && k < curve.Count; k++)
        {
            var (power, cost) = ($"CostCurve[{k}].PowerMw", $"CostCurve[{k}].CostPerHour");
            sound = check.Between(power, curve[k].PowerMw, -Limits.PowerMw, Limits.PowerMw, "MW")
                & check.Between(cost, curve[k].CostPerHour, -Limits.Cost, Limits.Cost);
            if (!sound || k == 0)
            {
                continue;
            }

            var slope = CostCurves.Slope(curve[k - 1], curve[k]);
            var before = k > 1 ? CostCurves.Slope(curve[k - 2], curve[k - 1]) : slope;
            if (curve[k].PowerMw <= curve[k - 1].PowerMw)
            {
                sound = check.Fail(
                    power, Number(curve[k].PowerMw), $"more than the point before has, {Number(curve[k - 1].PowerMw)}");
            }
            else if (Math.Abs(slope) > Limits.CostPerMwh)
            {
                sound = check.Fail(cost, Number(curve[k].CostPerHour), $"a slope within {Number(Limits.CostPerMwh)} per MWh");
            }
            else if (slope < before - 1e-7 * Math.Max(1, Math.Abs(before)))
            {
                sound = check.Fail(cost, Number(curve[k].CostPerHour),
                    $"a convex curve, but its slope falls here from {Number(before)} to {Number(slope)} per MWh");
            }
        }
    }

    private static void CheckStartupCosts(IReadOnlyList<StartupCost> costs, Checker check)
    {
        var sound = check.Length("StartupCosts", costs.Count, Limits.Pieces);
        for (var k = 0; sound && k < costs.Count; k++)
        {
            var (time, cost) = ($"StartupCosts[{k}].OfflineAtLeast", $"StartupCosts[{k}].Cost");
            sound = check.Duration(time, costs[k].OfflineAtLeast) & check.Between(cost, costs[k].Cost, 0, Limits.Cost);
            if (sound && k > 0)
            {
                var before = costs[k - 1];
                sound = (costs[k].OfflineAtLeast > before.OfflineAtLeast || check.Fail(
                        time, Hours(costs[k].OfflineAtLeast), $"more than the entry before has, {Hours(before.OfflineAtLeast)}"))
                    && (costs[k].Cost >= before.Cost || check.Fail(
                        cost, Number(costs[k].Cost), $"at least the cost of a warmer start, {Number(before.Cost)}"));
            }
        }
    }

    private static bool CheckLimit(Checker check, string field, double? limit, double minPowerMw, string verb) =>
        limit is not { } mw || check.Between(field, mw, -Limits.PowerMw, Limits.Loose, "MW") && (!Checker.Exceeds(minPowerMw, mw)
            || check.Fail(
                field, Number(mw), $"at least the minimum power, {Number(minPowerMw)}, or the unit could never {verb}"));

    // A running unit may begin below its minimum: it can be part of the way through a start.
    private static bool CheckInitialPower(ThermalUnit unit, Checker check)
    {
        const string Name = "InitialPowerMw";
        var power = unit.InitialPowerMw;
        return check.Between(Name, power, -Limits.PowerMw, Limits.PowerMw, "MW") && (unit.Initial.IsOn
            ? check.AtMost(Name, power, unit.MaxPowerMw.Max, "the maximum power")
                && check.AtLeast(Name, power, Math.Min(0, unit.MinPowerMw.Min), "the lower of zero and the minimum power")
            : !Checker.Exceeds(Math.Abs(power), 0) || check.Fail(Name, Number(power), "0, because the unit is off"));
    }
}
