namespace Htuc.Modeling.Decomposition;

/// <summary>
/// The proximal bundle method of Sousa (2018), section 4.5: moving away from a stability centre costs μ/2 a state.
/// </summary>
public sealed class ProximalBundle : Stabilization
{
    private const double LargestWeight = 1e8;

    /// <summary>The first μ, in currency. By default it follows from the first gap.</summary>
    public double? InitialWeight
    {
        get;
        init => field = value is { } weight ? Within(weight, 0, double.PositiveInfinity, nameof(InitialWeight)) : null;
    }

    /// <summary>The share m of the predicted decrease that makes a step serious, above 0 and below 1. By default 0.1.</summary>
    public double Descent { get; init => field = Within(value, 0, 1, nameof(Descent)); } = 0.1;

    /// <inheritdoc/>
    public override string Name => "proximal";

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search)
    {
        var (centre, centreCost) = (search.BestPoint, search.BestCost);
        var weight = InitialWeight ?? (centreCost - search.LowerBound) / Math.Max(1, search.Distance(centre, search.MasterPoint));
        while (true)
        {
            var point = search.CheapestWithPenalty(centre, weight / 2);
            var predicted = centreCost - search.EstimateAt(point);
            if (!(predicted > 1e-3 * (centreCost - search.LowerBound)))
            {
                // The penalty pins the master to its centre. The thesis stops here, which proves nothing.
                weight /= 4;
                yield return search.MasterPoint;
                (centre, centreCost) = (search.BestPoint, search.BestCost);
                continue;
            }

            yield return point;

            var isSerious = search.LastCost <= centreCost - Descent * predicted;
            weight = NextWeight(weight, (centreCost - search.LastCost) / predicted, isSerious);
            (centre, centreCost) = isSerious ? (point, search.LastCost) : (centre, centreCost);
        }
    }

    /// <summary>The thesis's update of μ, given the share of the predicted decrease that came true.</summary>
    internal static double NextWeight(double weight, double shareGained, bool isSerious)
    {
        var suggested = shareGained > -1 ? 0.8 * weight / (1 + shareGained) : double.PositiveInfinity;
        return isSerious
            ? Math.Max(0.6 * weight, suggested)
            : Math.Max(weight, Math.Min(1.3 * weight, Math.Min(suggested, LargestWeight)));
    }
}
