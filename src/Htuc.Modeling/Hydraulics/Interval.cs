namespace Htuc.Modeling.Hydraulics;

/// <summary>A closed range of numbers.</summary>
internal readonly record struct Interval(double Min, double Max)
{
    public double Width => Max - Min;

    public static Interval operator +(Interval left, Interval right) => new(left.Min + right.Min, left.Max + right.Max);

    public static Interval operator -(Interval left, Interval right) => new(left.Min - right.Max, left.Max - right.Min);

    /// <summary>Scales by a positive factor.</summary>
    public static Interval operator *(double factor, Interval range) => new(factor * range.Min, factor * range.Max);

    public static Interval Point(double value) => new(value, value);

    /// <summary>The intersection, whose width is negative if it is empty.</summary>
    public Interval Within(Interval other) => new(Math.Max(Min, other.Min), Math.Min(Max, other.Max));

    /// <summary>The smallest range that holds both.</summary>
    public Interval Including(Interval other) => new(Math.Min(Min, other.Min), Math.Max(Max, other.Max));

    /// <summary>The levels that a line takes over this range.</summary>
    public Interval Through(LevelLine line) => Point(line.At(Min)).Including(Point(line.At(Max)));

    /// <summary>The point at a fraction of the way from Min to Max.</summary>
    public double At(double fraction) => fraction >= 1 ? Max : Min + (fraction * Width);

    /// <summary>Evenly spaced points, both ends included; just one if the range is a point.</summary>
    public double[] Grid(int count)
    {
        var points = new double[Width > 0 ? count : 1];
        for (var k = 0; k < points.Length; k++)
        {
            points[k] = At(k / (count - 1.0));
        }

        return points;
    }
}
