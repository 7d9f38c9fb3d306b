namespace Htuc.Modeling;

/// <summary>Arithmetic on piecewise linear cost curves.</summary>
internal static class CostCurves
{
    /// <summary>The most chords that stand for a quadratic term.</summary>
    public const int MaxChords = 500;

    private const int DefaultChords = 16;

    /// <summary>The curve's value, extended linearly past its ends. One point is a constant, and none is zero.</summary>
    public static double At(IReadOnlyList<CostPoint> curve, double powerMw)
    {
        if (curve.Count < 2)
        {
            return curve.Count == 0 ? 0 : curve[0].CostPerHour;
        }

        var right = 1;
        while (right < curve.Count - 1 && curve[right].PowerMw < powerMw)
        {
            right++;
        }

        return curve[right - 1].CostPerHour + Slope(curve[right - 1], curve[right]) * (powerMw - curve[right - 1].PowerMw);
    }

    public static double Slope(CostPoint left, CostPoint right) =>
        (right.CostPerHour - left.CostPerHour) / (right.PowerMw - left.PowerMw);

    /// <summary>A chord of width w lies at most a·w²/4 above a·p².</summary>
    public static double ChordsNeeded(double quadratic, double rangeMw, double? maxErrorPerHour) =>
        maxErrorPerHour is { } error ? Math.Max(1, Math.Ceiling(rangeMw * Math.Sqrt(quadratic / (4 * error)))) : DefaultChords;

    /// <summary>The curve plus equal chords of a·p² between two powers.</summary>
    public static IReadOnlyList<CostPoint> AddQuadratic(
        IReadOnlyList<CostPoint> curve, double quadratic, double minMw, double maxMw, double? maxErrorPerHour)
    {
        var (range, needed) = (maxMw - minMw, ChordsNeeded(quadratic, maxMw - minMw, maxErrorPerHour));

        // Points closer than this would give slopes that are mostly rounding error.
        var closest = 1e-6 * Math.Max(1, Math.Max(Math.Abs(minMw), Math.Abs(maxMw)));
        var chords = (int)Math.Max(range > 0 ? 1 : 0, Math.Min(Math.Min(needed, MaxChords), range / closest));
        var corners = curve.Select(point => point.PowerMw).Where(power => power > minMw && power < maxMw).ToList();
        var powers = Enumerable.Range(0, chords + 1)
            .Select(step => step == chords ? maxMw : minMw + range * step / chords)
            .Where(power => power == minMw || power == maxMw || !corners.Exists(corner => Math.Abs(corner - power) < closest));
        return Lists.Copy(powers.Concat(corners).Order()
            .Select(power => new CostPoint(power, At(curve, power) + quadratic * power * power)));
    }
}
