namespace Htuc.Modeling;

/// <summary>
/// The lag-one process x(t) = Coefficient·x(t − 1) + Intercept + StandardDeviation·ε(t), with standard normal ε (Sousa, 5.1.4).
/// A parameter given as a list is periodic: it has one entry for each period of the generator's cycle.
/// </summary>
public sealed record Autoregression
{
    /// <summary>The share of the last period's value that carries over; by default 0.</summary>
    public Series Coefficient { get; init; }

    /// <summary>The mean of the noise, in MW or m³/s; by default 0.</summary>
    public Series Intercept { get; init; }

    /// <summary>The standard deviation of the noise, in MW or m³/s.</summary>
    public required Series StandardDeviation { get; init; }

    /// <summary>x in the period before the first. Null is the site's first forecast value, or 0 around the forecast.</summary>
    public double? Initial { get; init; }

    /// <summary>Whether x is the error added to the site's forecast. By default it is the value itself.</summary>
    public bool AroundForecast { get; init; }

    /// <summary>
    /// The least value. A lower one is raised to it, and the process goes on from there. Wind is never below 0.
    /// </summary>
    public double? Min { get; init; }

    /// <summary>The greatest value, applied like <see cref="Min"/>. Null means no limit.</summary>
    public double? Max { get; init; }
}
