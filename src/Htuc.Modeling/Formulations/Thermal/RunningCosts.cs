using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>What a thermal unit costs while it runs, Sousa (3.1), with a convex curve as the highest of its segments.</summary>
internal static class RunningCosts
{
    public static void Add(Draft draft, ThermalVariables variables, RampLimits limits)
    {
        var unit = variables.Unit;
        for (var t = 0; t < draft.Periods; t++)
        {
            var (min, max, on, above) = (limits.Min(t), limits.Max(t), variables.On[t], variables.AboveMinimum[t]);
            double[] corners =
                [min, .. unit.CostCurve.Select(point => point.PowerMw).Where(p => p > min + 1e-9 && p < max - 1e-9), max];
            var firstSlope = max - min > 1e-9 ? Slope(unit.CostCurve, corners[0], corners[1]) : 0;
            draft.First.AddCost(draft.Hours * unit.CostPerHourAt(min, t) * on);
            draft.Second.AddCost(draft.Hours * (unit.CostPerMwh[t] + firstSlope) * above);
            if (corners.Length > 2)
            {
                AddSteeperSegments(draft, variables, limits, t, corners, firstSlope);
            }
        }
    }

    private static double Slope(IReadOnlyList<CostPoint> curve, double from, double to) =>
        (CostCurves.At(curve, to) - CostCurves.At(curve, from)) / (to - from);

    private static void AddSteeperSegments(
        Draft draft, ThermalVariables variables, RampLimits limits, int t, double[] corners, double firstSlope)
    {
        var (unit, switching, min) = (variables.Unit, variables.Switching, corners[0]);
        var extra = draft.Second.AddVariable("cost_above_first_segment", unit, t, 0, 2 * Math.Abs(Extra(corners[^1])) + 1);
        draft.Second.AddCost(draft.Hours * extra);
        draft.Second.AddScreened("cost_curve", unit, t, Enumerable.Range(1, corners.Length - 2).Select(k =>
        {
            var slope = Slope(unit.CostCurve, corners[k], corners[k + 1]) - firstSlope;
            double Line(double power) => Extra(corners[k]) + slope * (power - corners[k]);

            // A unit that starts or stops cannot reach this segment, so its cost lies some way above the segment's line.
            double Lift(double limit) => draft.TightRows && limit >= min && limit < corners[k] ? Extra(limit) - Line(limit) : 0;
            var stops = switching.UpPeriods > 1 && t + 1 < draft.Periods ? switching.Stops[t + 1] : LinearExpression.Zero;
            return extra >= slope * variables.AboveMinimum[t] + Line(min) * variables.On[t]
                + Lift(limits.AtStart(t)) * switching.Starts[t] + Lift(limits.PowerBeforeStop(t)) * stops;
        }));

        double Extra(double power) =>
            CostCurves.At(unit.CostCurve, power) - CostCurves.At(unit.CostCurve, min) - firstSlope * (power - min);
    }
}
