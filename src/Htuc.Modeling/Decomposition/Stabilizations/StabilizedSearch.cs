namespace Htuc.Modeling.Decomposition;

/// <summary>
/// What a <see cref="Stabilization"/> sees of a run, and the problems that it may ask the master to solve. Distance is the sum
/// of absolute differences over the first stage's integers. Points may hold fractions in the relaxed phase.
/// </summary>
public sealed class StabilizedSearch
{
    private readonly CutPool pool;
    private readonly int[] integers;
    private readonly Func<NearbyRequest, double[]?> solveNearby;

    internal StabilizedSearch(CutPool pool, int[] integers, Func<NearbyRequest, double[]?> solveNearby) =>
        (this.pool, this.integers, this.solveNearby) = (pool, integers, solveNearby);

    /// <summary>The plain master's optimum.</summary>
    public IReadOnlyList<double> MasterPoint { get; internal set; } = [];

    /// <summary>The plain master's bound.</summary>
    public double LowerBound { get; internal set; } = double.NegativeInfinity;

    /// <summary>The cheapest point evaluated in this phase.</summary>
    public IReadOnlyList<double> BestPoint { get; internal set; } = [];

    /// <summary>The cost of <see cref="BestPoint"/>. It is finite: no point is proposed before a feasible one is known.</summary>
    public double BestCost { get; internal set; } = double.PositiveInfinity;

    /// <summary>The cost of the point last proposed; infinite if a scenario had no solution there.</summary>
    public double LastCost { get; internal set; } = double.PositiveInfinity;

    /// <summary>What the cuts so far say that a point costs; infinite if they rule it out.</summary>
    public double EstimateAt(IReadOnlyList<double> point) => pool.CostAt([.. point]);

    /// <summary>The distance between two points.</summary>
    public double Distance(IReadOnlyList<double> one, IReadOnlyList<double> other) =>
        integers.Sum(k => Math.Abs(one[k] - other[k]));

    /// <summary>The point with the least estimate + weight·distance from a center.</summary>
    public IReadOnlyList<double> CheapestWithPenalty(IReadOnlyList<double> center, double weight) =>
        solveNearby(new(center, 1, weight, double.PositiveInfinity, double.PositiveInfinity)) ?? MasterPoint;

    /// <summary>The point with the least estimate within a distance of a center; the master's own if there is none.</summary>
    public IReadOnlyList<double> CheapestWithin(IReadOnlyList<double> center, double radius) =>
        solveNearby(new(center, 1, 0, radius, double.PositiveInfinity)) ?? MasterPoint;

    /// <summary>The point nearest a center whose estimate is at most a level; the master's own if there is none.</summary>
    public IReadOnlyList<double> NearestBelow(IReadOnlyList<double> center, double level) =>
        solveNearby(new(center, 0, 1, double.PositiveInfinity, level)) ?? MasterPoint;
}
