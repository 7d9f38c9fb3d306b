using System.Runtime.CompilerServices;

namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// A plant's hydro production function as the physics gives it, Sousa (3.14) to (3.19). The polynomials are evaluated as they
/// are, also outside the range for which they were measured. Thread-safe.
/// </summary>
public sealed class NonlinearHpf
{
    // The weight of water, in MW per m³/s and m of head.
    private const double Gravity = 0.00981;

    private readonly double[] forebay;
    private readonly double[] tailrace;

    /// <summary>Takes a plant's polynomials. A pinned line stands in for a polynomial that the plant lacks.</summary>
    public NonlinearHpf(HydroPlant plant)
    {
        ArgumentNullException.ThrowIfNull(plant);
        Plant = plant;
        forebay = Coefficients(plant.Forebay, plant.ForebayLine);
        tailrace = Coefficients(plant.Tailrace, plant.TailraceLine);
    }

    /// <summary>The plant described.</summary>
    public HydroPlant Plant { get; }

    /// <summary>
    /// One running unit's power in MW at a gross head: never negative, and not limited to the unit's range of flow or power.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double UnitPowerMw(UnitGroup group, double flowM3PerS, double grossHeadM)
    {
        ArgumentNullException.ThrowIfNull(group);
        if (group.Productivity is { } productivity)
        {
            return Math.Max(0, productivity * flowM3PerS);
        }

        var (q, r) = (flowM3PerS, group.Efficiency);
        var h = grossHeadM - (group.HeadLoss * q * q);
        var efficiency = r[0] + (r[1] * q) + (r[2] * q * q) + (r[3] * h) + (r[4] * h * h) + (r[5] * q * h);
        return h <= 0 || q <= 0 || efficiency <= 0 ? 0 : Gravity * efficiency * h * q;
    }

    /// <summary>The level of the reservoir, in m.</summary>
    public double ForebayLevelM(double volumeHm3) => Evaluate(forebay, volumeHm3);

    /// <summary>The level below the plant in m, at the whole plant's turbined plus spilled flow.</summary>
    public double TailraceLevelM(double outflowM3PerS) => Evaluate(tailrace, outflowM3PerS);

    /// <summary>The forebay level less the tailrace level, in m. All the plant's units share it.</summary>
    public double GrossHeadM(double volumeHm3, double outflowM3PerS) => ForebayLevelM(volumeHm3) - TailraceLevelM(outflowM3PerS);

    /// <summary>
    /// The most power in MW that the plant's units can make of a flow, with each running unit within its range of flow and at
    /// most at its maximum power. Flow that no choice of units can take is spilled.
    /// </summary>
    public double PlantPowerMw(double volumeHm3, double turbinedM3PerS, double spilledM3PerS = 0) =>
        new UnitLoading(Plant.UnitGroups).BestPower(turbinedM3PerS, GrossHeadM(volumeHm3, turbinedM3PerS + spilledM3PerS));

    private static double[] Coefficients(IReadOnlyList<double> polynomial, LevelLine? pinned) =>
        polynomial.Count == 0 && pinned is { } line ? [line.Intercept, line.Slope] : [.. polynomial];

    private static double Evaluate(double[] coefficients, double x) => MathNet.Numerics.Polynomial.Evaluate(x, coefficients);
}
