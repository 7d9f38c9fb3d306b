namespace Htuc.Modeling.IO;

/// <summary>Makes other people's cost curves convex. Rounding alone spoils many of them.</summary>
internal static class ConvexCosts
{
    /// <summary>The highest convex curve on or below the points. It notes a change that is more than rounding.</summary>
    public static List<CostPoint> Envelope(IReadOnlyList<CostPoint> points, string unitName, ImportNotes notes)
    {
        List<CostPoint> hull = [];
        foreach (var point in points.OrderBy(point => point.PowerMw).ThenBy(point => point.CostPerHour))
        {
            // Between points this close, the slope is all rounding error.
            if (hull.Count > 0 && point.PowerMw - hull[^1].PowerMw <= 1e-9 * Math.Max(1, Math.Abs(point.PowerMw)))
            {
                continue;
            }

            while (hull.Count > 1 && CostCurves.Slope(hull[^2], hull[^1]) > CostCurves.Slope(hull[^1], point))
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(point);
        }

        var drop = hull.Count == points.Count ? 0 : points.Max(point => point.CostPerHour - CostCurves.At(hull, point.PowerMw));
        if (drop > 0 && drop > 1e-9 * points.Max(point => Math.Abs(point.CostPerHour)))
        {
            notes.Add(
                "Cost curves that are not convex are replaced by their convex envelope",
                FormattableString.Invariant($"{unitName} (lower by up to {drop:G3} per hour)"));
        }

        return hull;
    }
}
