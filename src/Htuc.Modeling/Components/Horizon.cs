namespace Htuc.Modeling;

/// <summary>The time to schedule, as periods of equal length.</summary>
public sealed record Horizon
{
    /// <summary>Makes a horizon.</summary>
    /// <exception cref="ModelException">The number or the length of the periods is out of range.</exception>
    public Horizon(int periods, TimeSpan periodLength)
    {
        Periods = periods;
        PeriodLength = periodLength;
        Problems.Vetted(this, ModelChecks.Check);
    }

    /// <summary>The number of periods. They are indexed from 0.</summary>
    public int Periods { get; }

    /// <summary>The length of one period.</summary>
    public TimeSpan PeriodLength { get; }

    /// <summary>The length of one period in hours.</summary>
    public double PeriodHours => PeriodLength.TotalHours;

    /// <summary>A horizon of one-hour periods.</summary>
    public static Horizon Hourly(int periods) => new(periods, TimeSpan.FromHours(1));

    /// <summary>
    /// The fewest periods that last at least <paramref name="duration"/>: 0 if it is not positive, and never more than a billion.
    /// An excess of up to a millionth of a period is taken for rounding.
    /// </summary>
    public int PeriodsCovering(TimeSpan duration) => (int)Math.Clamp(Math.Ceiling(duration / PeriodLength - 1e-6), 0, 1e9);
}
