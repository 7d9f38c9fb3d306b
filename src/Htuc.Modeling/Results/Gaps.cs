namespace Htuc.Modeling;

/// <summary>The one definition of a reported gap.</summary>
internal static class Gaps
{
    /// <summary>(upper − lower) / |scale|. Null where a figure is missing, or the bounds differ and the scale is zero.</summary>
    public static double? Relative(double? upper, double? lower, double? scale)
    {
        if (upper - lower is not { } difference || scale is not { } size)
        {
            return null;
        }

        var gap = difference <= 0 ? 0 : difference / Math.Abs(size);
        return double.IsFinite(gap) ? gap : null;
    }
}
