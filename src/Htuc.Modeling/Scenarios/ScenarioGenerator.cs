using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>Draws scenarios of wind, load and inflow. It never changes, and is safe to share between threads.</summary>
public sealed class ScenarioGenerator
{
    /// <summary>The most scenarios times sites times periods in one draw.</summary>
    internal const long MaxValues = 50_000_000;

    // Platforms' logarithms may differ in the last bit; rounding hides that, and keeps files short.
    private const int Decimals = 4;

    internal ScenarioGenerator(
        IReadOnlyList<UncertainSite> sites, IReadOnlyList<IReadOnlyList<double>>? correlation, int? cycle) =>
        (Sites, Correlation, Cycle) = (sites, correlation, cycle);

    /// <summary>The uncertain series, in the order in which they were added.</summary>
    public IReadOnlyList<UncertainSite> Sites { get; }

    /// <summary>The correlations of the sites' noise within a period, in the order of the sites. Null means none.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Correlation { get; }

    /// <summary>The number of periods after which listed parameters repeat. Null means that they span the horizon.</summary>
    public int? Cycle { get; }

    /// <summary>Null without correlations, or with impossible ones.</summary>
    internal double[][]? Factor => field ??= Correlation is null ? null : CorrelationFactor.Of(Correlation);

    /// <summary>Starts a generator. It needs a site.</summary>
    public static ScenarioGeneratorBuilder Builder() => new();

    /// <summary>
    /// Fits a process to each site's history by least squares, and the correlations to the residuals. The horizon is taken to
    /// follow the history, whose last values become the initial ones. Bounds are left open.
    /// </summary>
    /// <param name="history">
    /// For each wind farm, bus or hydro plant, the same number of values: one per period, oldest first, NaN where missing.
    /// </param>
    /// <param name="cycle">
    /// The number of periods that each get their own parameters, such as 24; by default all share them.
    /// </param>
    /// <exception cref="ArgumentException">The history is too short for the cycle, or its series differ in length.</exception>
    public static ScenarioGenerator Fit(IEnumerable<KeyValuePair<Component, IReadOnlyList<double>>> history, int cycle = 1) =>
        HistoryFit.Of(Lists.Copy(history), cycle);

    /// <summary>Starts a variant of this generator.</summary>
    public ScenarioGeneratorBuilder ToBuilder() => new(this);

    /// <summary>
    /// Draws equally likely scenarios named s1, s2 and so on. Each depends only on the seed and its own number, so a larger
    /// sample begins with the smaller one.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is below 1 or beyond the limits.</exception>
    /// <exception cref="ModelException">A listed parameter or a forecast does not fit the horizon.</exception>
    public IReadOnlyList<Scenario> Generate(Horizon horizon, int count, long seed = 0) => Generate(horizon, count, seed, 0);

    /// <summary>
    /// Draws scenarios that no seed of <see cref="Generate(Horizon, int, long)"/> repeats, to test a schedule on.
    /// </summary>
    internal IReadOnlyList<Scenario> GenerateFresh(Horizon horizon, int count, long seed) =>
        Generate(horizon, count, seed, 1L << 32);

    internal int MaxCount(Horizon horizon) =>
        (int)Math.Min(Limits.Scenarios, MaxValues / ((long)Math.Max(1, Sites.Count) * horizon.Periods));

    internal ScenarioGenerator Relinked(Relinker relinker) => Sites.All(site => relinker.Own(site.Component) == site.Component)
        ? this
        : new(
            Lists.Copy(Sites.Select(site => new UncertainSite(relinker.Own(site.Component), site.Process))), Correlation, Cycle);

    private IReadOnlyList<Scenario> Generate(Horizon horizon, int count, long seed, long firstStream)
    {
        ArgumentNullException.ThrowIfNull(horizon);
        Problems.Vetted(this, GeneratorChecks.CheckWithForecasts, horizon);
        return count >= 1 && count <= MaxCount(horizon)
            ? Lists.Copy(Enumerable.Range(0, count).Select(k => Draw($"s{k + 1}", horizon.Periods, new(seed, firstStream + k))))
            : throw new ArgumentOutOfRangeException(
                nameof(count), $"The number of scenarios is {Count(count)}; expected 1 to {Count(MaxCount(horizon))}.");
    }

    private Scenario Draw(string name, int periods, NormalStream random)
    {
        var noise = new double[periods][];
        for (var t = 0; t < periods; t++)
        {
            noise[t] = DrawNoise(random);
        }

        var scenario = Scenario.Builder(name);
        foreach (var (i, site) in Sites.Index())
        {
            var (process, forecast) = (site.Process, Scenario.Forecast.ValuesAt(site.Component));
            var (min, max) = SiteSeries.Range(site.Component);
            (min, max) = (process.Min ?? min, process.Max ?? max);
            var state = process.Initial ?? (process.AroundForecast ? 0 : forecast[0]);
            var values = new double[periods];
            for (var t = 0; t < periods; t++)
            {
                var (k, centre) = (t % (Cycle ?? periods), process.AroundForecast ? forecast[t] : 0);
                state = process.Coefficient[k] * state + process.Intercept[k] + process.StandardDeviation[k] * noise[t][i];
                values[t] = Math.Clamp(Math.Round(centre + state, Decimals), min, max) + 0.0;
                state = Math.Clamp(state, min - centre, max - centre);
            }

            scenario.WithValues(site.Component, values);
        }

        return scenario.BuildUnchecked();
    }

    private double[] DrawNoise(NormalStream random)
    {
        var noise = new double[Sites.Count];
        for (var i = 0; i < noise.Length; i++)
        {
            noise[i] = random.Next();
        }

        // From the last site back, because each row reads only the entries up to its own.
        for (var i = (Factor?.Length ?? 0) - 1; i >= 0; i--)
        {
            var (row, sum) = (Factor![i], 0.0);
            for (var j = 0; j <= i; j++)
            {
                sum += row[j] * noise[j];
            }

            noise[i] = sum;
        }

        return noise;
    }
}
