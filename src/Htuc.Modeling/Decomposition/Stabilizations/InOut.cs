namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Cuts between the best point and the master's, after Ben-Ameur and Neto (2007). It needs no second master solve.
/// </summary>
public sealed class InOut : Stabilization
{
    /// <summary>The best point's share of the mix, above 0 and below 1. By default 0.7.</summary>
    public double Weight { get; init => field = Within(value, 0, 1, nameof(Weight)); } = 0.7;

    /// <inheritdoc/>
    public override string Name => "in-out";

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search)
    {
        while (true)
        {
            yield return [.. search.BestPoint.Zip(search.MasterPoint, (best, master) => master + Weight * (best - master))];
        }
    }
}
