using System.Runtime.CompilerServices;

namespace Htuc.Modeling.Hydraulics;

/// <summary>A flow in m³/s and a net head in m, with the power in MW that they give.</summary>
internal readonly record struct HullSample(double Flow, double Head, double Power);

/// <summary>
/// The upper convex hull of sampled power, kept from falling with flow or head. The facet over a point is the lowest plane there
/// that lies above every sample. That is a linear program with three rows, which the simplex method solves in a few pivots,
/// and which flat or collinear samples do not trouble as they do a geometric hull.
/// </summary>
internal sealed class UpperHull
{
    private const int MostPivots = 200;

    private readonly HullSample[] samples;

    // The samples scaled to the unit cube, then the two directions that keep the slopes from being negative.
    private readonly Column[] columns;
    private readonly double flowScale;
    private readonly double headScale;
    private readonly double powerScale;

    public UpperHull(HullSample[] samples)
    {
        this.samples = samples;
        var (flows, heads) = (Interval.Point(samples[0].Flow), Interval.Point(samples[0].Head));
        foreach (var sample in samples)
        {
            flows = flows.Including(Interval.Point(sample.Flow));
            heads = heads.Including(Interval.Point(sample.Head));
            powerScale = Math.Max(powerScale, sample.Power);
        }

        (flowScale, headScale, powerScale) = (Positive(flows.Width), Positive(heads.Width), Positive(powerScale));
        columns = new Column[samples.Length + 2];
        for (var k = 0; k < samples.Length; k++)
        {
            var (flow, head, power) = samples[k];
            columns[k] = new(new((flow - flows.Min) / flowScale, (head - heads.Min) / headScale, 1), power / powerScale);
        }

        columns[^2] = new(new(1, 0, 0), 0);
        columns[^1] = new(new(0, 1, 0), 0);

        static double Positive(double scale) => scale > 0 ? scale : 1;
    }

    /// <summary>
    /// The facet over a point inside the triangle of three samples. If they lie on a line, it is over a point between the first
    /// two.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PowerPlane FacetOver(int first, int second, int third)
    {
        var (flowSlope, headSlope) = (columns.Length - 2, columns.Length - 1);

        // Uneven weights keep the point off the lines between samples, where the simplex method could stall.
        Span<int> basis = [first, second, third];
        Span<double> weights = [0.4142, 0.3183, 0.2675];
        if (IsSingular(first, second, third))
        {
            (basis[2], weights[1], weights[2]) = (IsSingular(first, second, headSlope) ? flowSlope : headSlope, 0.5858, 0);
            if (IsSingular(first, second, basis[2]))
            {
                (basis[1], weights[0], weights[1]) = (headSlope, 1, 0);
            }
        }

        var plane = default(Triple);
        Span<Triple> inverse = stackalloc Triple[3];
        for (var pivot = 0; pivot < MostPivots; pivot++)
        {
            var (a, b, c) = (columns[basis[0]], columns[basis[1]], columns[basis[2]]);
            var scale = 1 / a.At.Dot(b.At.Cross(c.At));
            (inverse[0], inverse[1], inverse[2]) = (scale * b.At.Cross(c.At), scale * c.At.Cross(a.At), scale * a.At.Cross(b.At));
            plane = (a.Value * inverse[0]) + (b.Value * inverse[1]) + (c.Value * inverse[2]);
            if (MostViolated(plane) is not { } entering || !Exchange(entering, basis, weights, inverse))
            {
                break;
            }
        }

        return Resting(Tidy(plane.X) * powerScale / flowScale, Tidy(plane.Y) * powerScale / headScale);

        // Rounding must not leave a negative slope, nor a speck that would become a matrix entry.
        static double Tidy(double slope) => slope > 1e-9 ? slope : 0;
    }

    // The plane of these slopes that touches the samples from above.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PowerPlane Resting(double flowSlope, double headSlope)
    {
        var constant = double.NegativeInfinity;
        foreach (var sample in samples)
        {
            var needed = sample.Power - (flowSlope * sample.Flow) - (headSlope * sample.Head);
            constant = needed > constant ? needed : constant;
        }

        return new PowerPlane(flowSlope, headSlope, constant);
    }

    private bool IsSingular(int a, int b, int c) => Math.Abs(columns[a].At.Dot(columns[b].At.Cross(columns[c].At))) < 1e-10;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? MostViolated(Triple plane)
    {
        var (worst, excess) = (-1, 1e-10);
        for (var k = 0; k < columns.Length; k++)
        {
            var above = columns[k].Value - plane.Dot(columns[k].At);
            if (above > excess)
            {
                (worst, excess) = (k, above);
            }
        }

        return worst < 0 ? null : worst;
    }

    // The ratio test: the entering column replaces the one whose weight it drives to zero first.
    private bool Exchange(int entering, Span<int> basis, Span<double> weights, ReadOnlySpan<Triple> inverse)
    {
        var (leaving, step) = (-1, double.PositiveInfinity);
        for (var row = 0; row < 3; row++)
        {
            var rate = inverse[row].Dot(columns[entering].At);
            if (rate > 1e-9 && weights[row] / rate < step)
            {
                (leaving, step) = (row, weights[row] / rate);
            }
        }

        if (leaving < 0)
        {
            return false;
        }

        for (var row = 0; row < 3; row++)
        {
            weights[row] = Math.Max(0, weights[row] - (step * inverse[row].Dot(columns[entering].At)));
        }

        (basis[leaving], weights[leaving]) = (entering, step);
        return true;
    }

    private readonly record struct Column(Triple At, double Value);

    private readonly record struct Triple(double X, double Y, double Z)
    {
        public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

        public static Triple operator *(double factor, Triple a) => new(factor * a.X, factor * a.Y, factor * a.Z);

        public double Dot(Triple b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

        public Triple Cross(Triple b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
    }
}
