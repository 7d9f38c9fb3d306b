namespace Htuc.Modeling.Reporting;

/// <summary>The mean and the quantiles, by period, of series that each have a weight.</summary>
internal sealed class Spread
{
    public Spread(IReadOnlyList<(IReadOnlyList<double> Values, double Weight)> series)
    {
        var (periods, total) = (series[0].Values.Count, series.Sum(one => one.Weight));
        var sorted = Enumerable.Range(0, periods)
            .Select(t => series.Select(one => (Value: one.Values[t], Share: one.Weight / total)).Order().ToArray()).ToList();
        Count = series.Count;
        Mean = [.. sorted.Select(period => period.Sum(one => one.Value * one.Share))];
        Least = [.. sorted.Select(period => period[0].Value)];
        Most = [.. sorted.Select(period => period[^1].Value)];
        Low = [.. sorted.Select(period => Tenth(period))];
        High = [.. sorted.Select(period => Tenth(Enumerable.Reverse(period)))];
    }

    public int Count { get; }

    public double[] Mean { get; }

    public double[] Least { get; }

    public double[] Most { get; }

    /// <summary>The 10% quantile.</summary>
    public double[] Low { get; }

    /// <summary>The 90% quantile.</summary>
    public double[] High { get; }

    private static double Tenth(IEnumerable<(double Value, double Share)> ordered)
    {
        var passed = 0.0;
        return ordered.First(one => (passed += one.Share) >= 0.1 - 1e-9).Value;
    }
}
