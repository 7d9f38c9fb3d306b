namespace Htuc.Modeling.Algebra;

/// <summary>Makes the second stage cost (1 − Weight)·expectation + Weight·CVaR at Level.</summary>
internal sealed record TailRisk(double Level, double Weight)
{
    /// <summary>The weights, summing to 1, under which the mean of the costs is their CVaR.</summary>
    public double[] TailWeights(IReadOnlyList<ProgramScenario> scenarios, IReadOnlyList<double> costs)
    {
        var weights = new double[costs.Count];
        var left = 1.0;
        foreach (var s in Enumerable.Range(0, costs.Count).OrderByDescending(s => costs[s]))
        {
            weights[s] = Math.Min(left, scenarios[s].Probability / (1 - Level));
            left -= weights[s];
        }

        return weights;
    }
}
