using MathNet.Numerics.Statistics;
using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>Fits a generator to a history.</summary>
internal static class HistoryFit
{
    // Two parameters, and one degree of freedom for the noise.
    private const int FewestPairs = 3;

    public static ScenarioGenerator Of(IReadOnlyList<KeyValuePair<Component, IReadOnlyList<double>>> history, int cycle)
    {
        if (cycle is < 1 or > Limits.Periods)
        {
            throw new ArgumentException($"The cycle is {Count(cycle)}; expected 1 to {Count(Limits.Periods)} periods.");
        }

        if (history.Count is 0 or > GeneratorChecks.MaxCorrelatedSites)
        {
            throw new ArgumentException(
                $"The history has {Count(history.Count)} sites; expected 1 to {Count(GeneratorChecks.MaxCorrelatedSites)}.");
        }

        if (history.Any(site => site.Value.Count != history[0].Value.Count))
        {
            throw new ArgumentException("The history's series differ in length. Mark missing values with NaN.");
        }

        var fits = history.Select(site => Fit(site.Key, site.Value, cycle)).ToList();
        var generator = ScenarioGenerator.Builder().Add(fits.Select(fit => fit.Site)).WithCycle(cycle > 1 ? cycle : null);
        return (fits.Count > 1 ? generator.WithCorrelation(Correlations([.. fits.Select(fit => fit.Noise)])) : generator).Build();
    }

    // The noise is standardised, and 0 where it is unknown.
    private static (UncertainSite Site, double[] Noise) Fit(Component site, IReadOnlyList<double> values, int cycle)
    {
        var subject = $"The {SiteSeries.Quantity(site)} of {site.Kind} {Quote(site.Name)}";
        if (values.Any(value => Math.Abs(value) > SiteSeries.Range(site).Max))
        {
            throw new ArgumentException($"{subject} has a value beyond {Number(SiteSeries.Range(site).Max)}.");
        }

        var (coefficients, intercepts, deviations) = (new double[cycle], new double[cycle], new double[cycle]);
        var noise = new double[values.Count];
        var rowsAt = Enumerable.Range(0, values.Count).Skip(1)
            .Where(t => !double.IsNaN(values[t]) && !double.IsNaN(values[t - 1])).ToLookup(Position);
        for (var k = 0; k < cycle; k++)
        {
            var rows = rowsAt[k].ToList();
            if (rows.Count < FewestPairs)
            {
                throw new ArgumentException($"{subject} has {rows.Count} values that follow another"
                    + $"{(cycle > 1 ? $" in period {k + 1} of the cycle" : "")}; a fit needs at least {FewestPairs}.");
            }

            double[] before = [.. rows.Select(t => values[t - 1])], after = [.. rows.Select(t => values[t])];

            // A value that never varies, like the sun's at night, says nothing about the next.
            var varies = before.StandardDeviation() > 1e-9 * (1 + Math.Abs(before[0]));
            coefficients[k] = varies ? before.Covariance(after) / before.Variance() : 0;
            intercepts[k] = after.Mean() - coefficients[k] * before.Mean();
            var residuals = rows.Select(t => values[t] - coefficients[k] * values[t - 1] - intercepts[k]).ToArray();
            deviations[k] = Math.Sqrt(residuals.Sum(residual => residual * residual) / (rows.Count - (varies ? 2 : 1)));
            foreach (var (row, residual) in rows.Zip(residuals))
            {
                noise[row] = deviations[k] > 1e-9 ? residual / deviations[k] : 0;
            }
        }

        // Where the last values are missing, their expectation stands in.
        var initial = Enumerable.Range(0, values.Count).Aggregate(double.NaN, (last, t) =>
            double.IsNaN(values[t]) ? coefficients[Position(t)] * last + intercepts[Position(t)] : values[t]);
        return (new UncertainSite(site, new()
        {
            Coefficient = Periodic(coefficients),
            Intercept = Periodic(intercepts),
            StandardDeviation = Periodic(deviations),
            Initial = initial,
        }), noise);

        // The horizon's first period, which follows the last row, is position 0.
        int Position(int row) => (row + cycle - values.Count % cycle) % cycle;

        static Series Periodic(double[] parameters) => parameters is [var only] ? (Series)only : parameters;
    }

    // As cosines between whole series the matrix is positive semidefinite, which correlations over pairs' own rows are not.
    private static double[][] Correlations(double[][] noise)
    {
        var norms = noise.Select(series => Math.Sqrt(Dot(series, series))).ToArray();
        var sites = Enumerable.Range(0, noise.Length);
        return [.. sites.Select(i => sites.Select(j => i == j ? 1 : norms[i] * norms[j] == 0 ? 0
            : Math.Clamp(Dot(noise[i], noise[j]) / (norms[i] * norms[j]), -1, 1)).ToArray())];
    }

    private static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var t = 0; t < left.Length; t++)
        {
            sum += left[t] * right[t];
        }

        return sum;
    }
}
