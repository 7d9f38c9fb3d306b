using System.Runtime.CompilerServices;

namespace Htuc.Modeling.Hydraulics;

/// <summary>Operating points at which a linear model is held against the whole physics, level polynomials included.</summary>
internal sealed class ErrorGrid(FitRange range, double maxPower, double fullFlow)
{
    private readonly List<Point> points = [];

    public int Count => points.Count;

    public bool IsAtFullFlow(int point) => points[point].Flow >= fullFlow;

    /// <summary>Adds a flow at each volume of the range and each of the plant's outflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double flow, double[] outflows, Func<double, double, double> power)
    {
        foreach (var volume in range.Volumes.Grid(5))
        {
            foreach (var outflow in outflows)
            {
                // A relative error means little where there is next to no power.
                var real = Math.Min(maxPower, power(flow, range.Physics.GrossHeadM(volume, outflow)));
                if (real > 1e-3 * maxPower)
                {
                    points.Add(new Point(flow, range.Forebay.At(volume) - range.Tailrace.At(outflow), real));
                }
            }
        }
    }

    /// <summary>Null where the physics gives no power to compare with.</summary>
    public FitError? Measure(PiecewiseHpf hpf)
    {
        var (sum, worst) = (0.0, 0.0);
        foreach (var point in points)
        {
            var error = Math.Abs(Error(hpf.CurveAt(point.Flow, point.GrossHead), point));
            (sum, worst) = (sum + error, Math.Max(worst, error));
        }

        return Count == 0 ? null : new FitError(sum / Count, worst);
    }

    /// <summary>Each plane's signed error at each point, in rows padded with zeros to a given length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[][] ErrorsOf(List<PowerPlane> planes, IReadOnlyList<LossLine> losses, int length)
    {
        var errors = new float[planes.Count][];
        var netHeads = new double[Count];
        for (var p = 0; p < Count; p++)
        {
            netHeads[p] = points[p].GrossHead - losses.LossAt(points[p].Flow);
        }

        for (var k = 0; k < planes.Count; k++)
        {
            var (plane, row) = (planes[k], errors[k] = new float[length]);
            for (var p = 0; p < netHeads.Length; p++)
            {
                row[p] = (float)Error(plane.PowerAt(points[p].Flow, netHeads[p]), points[p]);
            }
        }

        return errors;
    }

    private double Error(double linear, Point point) => (Math.Clamp(linear, 0, maxPower) / point.Power) - 1;

    /// <summary>A flow, the gross head of the level lines, and the real power.</summary>
    private readonly record struct Point(double Flow, double GrossHead, double Power);
}
