using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What a group of hydro units must satisfy.</summary>
internal static class UnitGroupChecks
{
    /// <summary>Returns whether the number of units and their physical data are sound.</summary>
    public static bool Check(UnitGroup group, Checker check)
    {
        var hasCount = check.Between("Count", group.Count, 1, Limits.UnitsPerGroup);
        var hasTurbine = Check(group.Turbine, check);
        HpfChecks.Check(group.Piecewise, check);
        check.Between("MaxStartups", group.MaxStartups, 0, int.MaxValue);
        check.Between("StartupCost", group.StartupCost, 0, Limits.Cost);
        if (group.StartupWindow is { } window && check.Duration("StartupWindow", window) && window < TimeSpan.FromSeconds(1))
        {
            check.Fail("StartupWindow", Hours(window), "a second or more");
        }

        var count = hasCount ? group.Count : Limits.UnitsPerGroup;
        var hasStates = check.Duration("MinUpTime", group.MinUpTime) & check.Duration("MinDownTime", group.MinDownTime)
            & (hasCount && CheckInitial(group, check))
            & (check.Series("UnitsOut", group.UnitsOut, 0, count, whole: true)
                & check.Series("MinUnitsOn", group.MinUnitsOn, 0, count, whole: true)
                && check.Each("MinUnitsOn", group.MinUnitsOn, group.UnitsOut, (on, unitsOut) => on + unitsOut > count,
                    unitsOut => $"at most the units that are not out, {Number(count - unitsOut)}"));
        if (hasStates && check.Horizon is { } horizon)
        {
            StateChecks.Check(group, horizon, check);
        }

        return hasCount && hasTurbine;
    }

    private static bool Check(Turbine turbine, Checker check)
    {
        var hasRanges =
            (check.Between("MinFlowM3PerS", turbine.MinFlowM3PerS, 0, Limits.FlowM3PerS, "m³/s")
                & check.Between("MaxFlowM3PerS", turbine.MaxFlowM3PerS, 1e-6, Limits.FlowM3PerS, "m³/s")
                && check.NotAbove("MinFlowM3PerS", turbine.MinFlowM3PerS, turbine.MaxFlowM3PerS, "the maximum flow"))
            & (check.Between("MinPowerMw", turbine.MinPowerMw, 0, Limits.PowerMw, "MW")
                & check.Between("MaxPowerMw", turbine.MaxPowerMw, 1e-6, Limits.PowerMw, "MW")
                && check.NotAbove("MinPowerMw", turbine.MinPowerMw, turbine.MaxPowerMw, "the maximum power"));
        if (turbine.Productivity is not { } productivity)
        {
            return CheckEfficiency(turbine.Efficiency, check)
                & (check.Between("HeadLoss", turbine.HeadLoss, 0, Limits.Coefficient, "s²/m⁵") && hasRanges && check.AtMost(
                    "HeadLoss", turbine.HeadLoss, Limits.LevelM / Math.Pow(turbine.MaxFlowM3PerS, 2),
                    "what loses 100 km of head"));
        }

        if (turbine.Efficiency.Count > 0 || turbine.HeadLoss != 0)
        {
            return check.Fail(
                "Productivity", Number(productivity), "either a productivity or an efficiency and head loss, not both");
        }

        return check.Positive("Productivity", productivity, 1e4, "MW per m³/s") && hasRanges
            && check.AtMost(
                "MinPowerMw", turbine.MinPowerMw, productivity * turbine.MaxFlowM3PerS, "what the maximum flow gives");
    }

    private static bool CheckEfficiency(IReadOnlyList<double> efficiency, Checker check) => efficiency.Count == 0
        ? check.Fail("Efficiency", "missing", "an efficiency or a productivity")
        : HpfChecks.CheckCoefficients("Efficiency", efficiency, 6, check)
            && (efficiency.Skip(1).Any(coefficient => coefficient != 0) || efficiency[0] is > 0 and <= 1
                || check.Fail("Efficiency", Number(efficiency[0]), "a fraction above 0 and up to 1, such as 0.92"));

    private static bool CheckInitial(UnitGroup group, Checker check) => group.SharedInitial is var (unitsOn, duration)
        ? check.Between("Initial.UnitsOn", unitsOn, 0, group.Count) & check.Duration("Initial.Duration", duration)
        : group.InitialUnits.Count == group.Count
            ? group.InitialUnits.Index().All(unit => check.Duration($"InitialUnits[{unit.Index}].Duration", unit.Item.Duration))
            : check.Fail(
                "InitialUnits", $"a list of {Count(group.InitialUnits.Count)}", $"one state for each of the {group.Count} units");
}
