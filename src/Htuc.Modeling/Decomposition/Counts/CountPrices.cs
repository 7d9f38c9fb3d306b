namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Shares the master's duals out among the scenarios, as the slope of each one's cost along each counted integer.
/// </summary>
internal sealed class CountPrices(FirstStageLayout layout, CutPool pool)
{
    private readonly Dictionary<PooledCut, (int Scenario, double Share, float[] Slopes)[]> parts = [];

    /// <summary>Remembers what each scenario gave to a round's cuts.</summary>
    public void Note(IReadOnlyList<ScenarioOutcome> outcomes, IEnumerable<PooledCut> added)
    {
        foreach (var pooled in added.Where(pooled => layout.Counted.Length > 0 && pooled.Estimate != pool.Tail))
        {
            parts[pooled] = pooled.Estimate == CutPool.Feasibility
                ? [.. outcomes.Where(o => o.FeasibilityCuts.Contains(pooled.Cut)).Take(1)
                    .Select(o => (o.Scenario, 1 / layout.Program.ProbabilityOf(o.Scenario), Slopes(pooled.Cut)))]
                : [.. pool.Groups[pooled.Estimate].Select(
                    s => (s, 1 / pool.Probabilities[pooled.Estimate], Slopes(outcomes[s].OptimalityCut!)))];
        }
    }

    /// <summary>
    /// The prices by scenario and counted integer. Any prices give a valid bound, so a cut without a record is left out.
    /// </summary>
    public double[][] From(IEnumerable<(PooledCut Cut, double Weight)> binding)
    {
        var prices = Array.ConvertAll(layout.Program.Scenarios, _ => new double[layout.Counted.Length]);
        foreach (var (cut, weight) in binding)
        {
            foreach (var (scenario, share, slopes) in parts.GetValueOrDefault(cut, []))
            {
                for (var k = 0; k < slopes.Length; k++)
                {
                    prices[scenario][k] += weight * share * slopes[k];
                }
            }
        }

        for (var k = 0; k < layout.Counted.Length; k++)
        {
            Balance(prices, k);
        }

        return prices;
    }

    // What does not cancel between scenarios presses on a count's bounds, which each scenario has too. Left in, it would
    // reward the leading integers for easing a price that nobody pays.
    private void Balance(double[][] prices, int k)
    {
        var weighted = prices.Select((own, s) => layout.Program.ProbabilityOf(s) * own[k]).ToList();
        var (up, down) = (weighted.Sum(price => Math.Max(0, price)), weighted.Sum(price => Math.Max(0, -price)));
        foreach (var own in prices.Where(own => own[k] != 0))
        {
            own[k] *= Math.Min(up, down) / (own[k] > 0 ? up : down);
        }
    }

    private float[] Slopes(Cut cut) => Array.ConvertAll(layout.Counted, place => (float)cut.Gradient[place]);
}
