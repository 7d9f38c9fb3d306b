namespace Htuc.Modeling.Hydraulics;

/// <summary>When a release reaches the plant downstream.</summary>
internal static class Arrivals
{
    // Far beyond any horizon, and still safe to add periods to.
    private const int LongestLag = 1 << 30;

    /// <summary>
    /// A travel time of k + f periods delivers the share 1 − f after k periods and f after k + 1. What arrives in period t left
    /// in period t − lag, which is the prior outflow of lag − t periods ago if that is before the horizon.
    /// </summary>
    public static (int Lag, double Share)[] Of(TimeSpan travelTime, Horizon horizon)
    {
        var periods = Math.Min(travelTime / horizon.PeriodLength, LongestLag);
        var nearest = Math.Round(periods);
        if (Math.Abs(periods - nearest) < 1e-9)
        {
            return [((int)nearest, 1)];
        }

        var whole = (int)periods;
        return [(whole, 1 - (periods - whole)), (whole + 1, periods - whole)];
    }

    /// <summary>The lags and shares with which a plant's outflow reaches the next.</summary>
    public static (int Lag, double Share)[] From(HydroPlant upstream, Horizon horizon) => Of(upstream.TravelTime, horizon);
}
