using MathNet.Numerics;
using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What the data of a production function must satisfy: polynomials, pinned planes and the options of a fit.</summary>
internal static class HpfChecks
{
    /// <summary>Returns whether the plant's levels can be evaluated.</summary>
    public static bool Check(HydroPlant plant, Checker check)
    {
        Check(plant.Piecewise, check);
        var buses = plant.UnitGroups.Select(group => group.Bus).Distinct().Count();
        if (plant.Piecewise is not null && buses != 1)
        {
            check.Fail("Piecewise.Planes", $"given for a plant with units at {buses} buses",
                "units at exactly one bus, or no pinned planes");
        }

        var needsHead = plant.UnitGroups.Any(group => group.Efficiency.Count > 0 || UsesHead(group.Piecewise))
            || UsesHead(plant.Piecewise);
        return CheckCoefficients("Forebay", plant.Forebay, Limits.Coefficients, check)
            & CheckCoefficients("Tailrace", plant.Tailrace, Limits.Coefficients, check)
            & Check("ForebayLine", plant.ForebayLine, check) & Check("TailraceLine", plant.TailraceLine, check)
            & (!needsHead || plant.Forebay.Count > 0 || plant.ForebayLine is not null
                || check.Fail("Forebay", "missing", "the upstream level in m, because the units' power depends on the head"));
    }

    /// <summary>Catches wrong units and misplaced exponents by what they do to the levels and the efficiency.</summary>
    public static void CheckLevels(HydroPlant plant, Checker check, Problems problems)
    {
        var (reservoir, flow) = (plant.Reservoir, plant.UnitGroups.Sum(group => group.Count * group.MaxFlowM3PerS));
        if (!((IsLevel("Forebay", plant.Forebay, reservoir.MinHm3, "hm³")
            && IsLevel("Forebay", plant.Forebay, reservoir.MaxHm3, "hm³"))
            & (IsLevel("Tailrace", plant.Tailrace, 0, "m³/s") && IsLevel("Tailrace", plant.Tailrace, flow, "m³/s"))))
        {
            return;
        }

        foreach (var group in plant.UnitGroups.Where(group => group.Efficiency.Count > 0))
        {
            var (r, q, h) = (group.Efficiency, group.MaxFlowM3PerS, InitialNetHead(plant, group));
            var efficiency = r[0] + r[1] * q + r[2] * q * q + r[3] * h + r[4] * h * h + r[5] * q * h;

            // A fitted hill curve may overshoot 1 a little away from the points that it was fitted to.
            if (h > 0 && efficiency > 1.1)
            {
                problems.For(group, $"hydro plant {Quote(plant.Name)}, unit group {Quote(group.Name)}").Fail(
                    "Efficiency", $"{Number(efficiency)} at {Number(q)} m³/s and a net head of {Number(h)} m",
                    "a fraction up to 1");
            }
        }

        bool IsLevel(string field, IReadOnlyList<double> polynomial, double x, string unit) =>
            Math.Abs(At(polynomial, x)) <= Limits.LevelM
            || check.Fail(field, $"{Number(At(polynomial, x))} m at {Number(x)} {unit}",
                $"a level within {Number(Limits.LevelM)} m of zero");
    }

    /// <summary>The net head in m of one unit running alone at full flow, at the initial volume.</summary>
    public static double InitialNetHead(HydroPlant plant, UnitGroup group)
    {
        var (volume, flow) = (plant.Reservoir.InitialHm3, group.MaxFlowM3PerS);
        var forebay = plant.Forebay.Count > 0 ? At(plant.Forebay, volume) : plant.ForebayLine?.At(volume) ?? 0;
        var tailrace = plant.Tailrace.Count > 0 ? At(plant.Tailrace, flow) : plant.TailraceLine?.At(flow) ?? 0;
        return forebay - tailrace - group.HeadLoss * flow * flow;
    }

    public static void Check(PiecewiseHpf? piecewise, Checker check)
    {
        if (piecewise is null)
        {
            return;
        }

        if (piecewise.Planes.Count == 0)
        {
            check.Fail("Piecewise.Planes", "empty", "at least one plane");
        }

        foreach (var (k, plane) in check.Length("Piecewise.Planes", piecewise.Planes.Count, Limits.Pieces)
            ? piecewise.Planes.Index()
            : [])
        {
            IsCoefficient($"Piecewise.Planes[{k}].Flow", plane.Flow, check);
            IsCoefficient($"Piecewise.Planes[{k}].Head", plane.Head, check);
            IsCoefficient($"Piecewise.Planes[{k}].Constant", plane.Constant, check);
        }

        foreach (var (k, loss) in check.Length("Piecewise.Losses", piecewise.Losses.Count, Limits.Pieces)
            ? piecewise.Losses.Index()
            : [])
        {
            IsCoefficient($"Piecewise.Losses[{k}].Flow", loss.Flow, check);
            IsCoefficient($"Piecewise.Losses[{k}].Constant", loss.Constant, check);
        }
    }

    public static void Check(HpfFitOptions? fit, Checker check)
    {
        check.Between("Fit.UnitPlanes", fit?.UnitPlanes, 1, Limits.Pieces);
        check.Between("Fit.PlantPlanes", fit?.PlantPlanes, 1, Limits.Pieces);
        check.Between("Fit.LossLines", fit?.LossLines, 1, Limits.Pieces);
        check.Positive("Fit.MaxMeanError", fit?.MaxMeanError, 1);
    }

    public static bool CheckCoefficients(string field, IReadOnlyList<double> coefficients, int most, Checker check) =>
        check.Length(field, coefficients.Count, most)
        && coefficients.Index().All(coefficient => IsCoefficient($"{field}[{coefficient.Index}]", coefficient.Item, check));

    private static bool Check(string field, LevelLine? line, Checker check) =>
        check.Between($"{field}.Slope", line?.Slope, -Limits.LevelM, Limits.LevelM)
        & check.Between($"{field}.Intercept", line?.Intercept, -Limits.Coefficient, Limits.Coefficient, "m");

    private static bool IsCoefficient(string field, double value, Checker check) =>
        check.Between(field, value, -Limits.Coefficient, Limits.Coefficient);

    private static bool UsesHead(PiecewiseHpf? piecewise) => piecewise?.Planes.Any(plane => plane.Head != 0) ?? false;

    private static double At(IReadOnlyList<double> polynomial, double x) => Polynomial.Evaluate(x, polynomial.ToArray());
}
