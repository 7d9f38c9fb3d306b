namespace Htuc.Modeling.Decomposition;

/// <summary>Goes to the nearest point that promises part of the gap, after Lemaréchal, Nemirovskii and Nesterov (1995).</summary>
public sealed class LevelBundle : Stabilization
{
    /// <summary>Where the level lies, from the bound (0) to the best cost (1). By default 0.5.</summary>
    public double Level { get; init => field = Within(value, 0, 1, nameof(Level)); } = 0.5;

    /// <inheritdoc/>
    public override string Name => "level";

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search)
    {
        while (true)
        {
            yield return search.NearestBelow(search.BestPoint, search.LowerBound + Level * (search.BestCost - search.LowerBound));
        }
    }
}
