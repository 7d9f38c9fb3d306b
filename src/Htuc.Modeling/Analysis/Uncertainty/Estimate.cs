namespace Htuc.Modeling.Analysis;

/// <summary>A figure with the interval in which the true one lies. Whatever gives it says how surely.</summary>
public sealed record Estimate
{
    internal Estimate(double value, double? lower, double? upper) => (Value, Lower, Upper) = (value, lower, upper);

    /// <summary>The figure found.</summary>
    public double Value { get; }

    /// <summary>The interval's lower end; null if none is known.</summary>
    public double? Lower { get; }

    /// <summary>The interval's upper end; null if none is known.</summary>
    public double? Upper { get; }
}
