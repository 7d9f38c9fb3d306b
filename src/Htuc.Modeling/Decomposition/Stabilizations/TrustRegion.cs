namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Stays within a radius of the best point, which grows while the cuts predict well. After Linderoth and Wright (2003).
/// </summary>
public sealed class TrustRegion : Stabilization
{
    /// <summary>The first radius, in states changed. By default 10.</summary>
    public double InitialRadius { get; init => field = Within(value, 0, double.PositiveInfinity, nameof(InitialRadius)); } = 10;

    /// <inheritdoc/>
    public override string Name => "trust-region";

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search)
    {
        var radius = InitialRadius;
        while (true)
        {
            var (before, point) = (search.BestCost, search.CheapestWithin(search.BestPoint, radius));
            var promised = before - search.EstimateAt(point);
            yield return point;

            var gained = before - search.LastCost;
            var isExhausted = promised < 0.05 * (before - search.LowerBound);
            radius = isExhausted || gained > 0.5 * promised ? 2 * radius
                : gained < -promised ? Math.Max(1, 0.7 * radius)
                : radius;
        }
    }
}
