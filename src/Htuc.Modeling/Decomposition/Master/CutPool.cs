using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// A cut, and the estimate that it lies below: a group's number, the tail's, or <see cref="CutPool.Feasibility"/>.
/// </summary>
internal sealed record PooledCut(int Estimate, Cut Cut);

/// <summary>Every cut of a run. Together they are the cutting-plane model of the second stage's cost, Sousa (4.30).</summary>
internal sealed class CutPool
{
    public const int Feasibility = -1;

    private readonly TwoStageProgram program;
    private readonly List<PooledCut> cuts = [];
    private readonly bool[] hasCut;

    public CutPool(TwoStageProgram program, int[][] groups)
    {
        (this.program, Groups) = (program, groups);
        Probabilities = Array.ConvertAll(groups, group => group.Sum(program.ProbabilityOf));
        hasCut = new bool[groups.Length];
    }

    public int[][] Groups { get; }

    public double[] Probabilities { get; }

    /// <summary>The number of the estimate of the CVaR, which follows those of the groups' mean costs.</summary>
    public int Tail => Groups.Length;

    public IReadOnlyList<PooledCut> Cuts => cuts;

    /// <summary>Whether every group has a cut, without which the model bounds nothing.</summary>
    public bool IsComplete => !hasCut.Contains(false);

    /// <summary>How far a cut must pass an estimate to count as broken.</summary>
    public static double Tolerance(double estimate) => 5e-7 + 1e-10 * Math.Abs(estimate);

    public void Add(PooledCut cut)
    {
        cuts.Add(cut);
        if (cut.Estimate >= 0 && cut.Estimate < Tail)
        {
            hasCut[cut.Estimate] = true;
        }
    }

    /// <summary>Takes a round's cuts. Given the point of that round, it leaves out those that say nothing new there.</summary>
    public void Add(IReadOnlyList<ScenarioOutcome> outcomes, double[]? point, Func<Cut, Cut>? thin = null)
    {
        var known = point is null ? null : EstimatesAt(point);
        foreach (var (g, group) in Groups.Index())
        {
            // Like scenarios fail alike, so the deepest few cuts stand for the rest.
            const int MostFeasibilityCuts = 8;
            var rays = group.SelectMany(s => outcomes[s].FeasibilityCuts)
                .OrderByDescending(cut => point is null ? 0 : cut.ValueAt(point));
            foreach (var cut in rays.Take(MostFeasibilityCuts).Where(IsNew))
            {
                Add(new PooledCut(Feasibility, cut));
            }

            AddMean(g, [.. group.Select(s => (program.ProbabilityOf(s) / Probabilities[g], outcomes[s].OptimalityCut))]);
        }

        if (program.Risk is { } risk && Groups.Length < outcomes.Count && outcomes.All(outcome => outcome.Cost is not null))
        {
            var weights = risk.TailWeights(program.Scenarios, [.. outcomes.Select(outcome => outcome.Cost!.Value)]);
            AddMean(Tail, [.. weights.Zip(outcomes, (weight, outcome) => (weight, outcome.OptimalityCut))]);
        }

        void AddMean(int estimate, (double Weight, Cut? Cut)[] terms)
        {
            if (terms.All(term => term.Cut is not null))
            {
                var cut = Cut.WeightedSum(terms.Select(term => (term.Weight, term.Cut!)), program.First.Length);
                cut = thin?.Invoke(cut) ?? cut;
                if (known is null || cut.ValueAt(point) is var value && value - Tolerance(value) > known[estimate])
                {
                    Add(new PooledCut(estimate, cut));
                }
            }
        }
    }

    /// <summary>The model's whole cost at a point: infinite where a cut rules it out, and never above its true cost.</summary>
    public double CostAt(double[] point)
    {
        if (cuts.Exists(pooled => pooled.Estimate == Feasibility && pooled.Cut.ValueAt(point) > Row.Tolerance))
        {
            return double.PositiveInfinity;
        }

        if (!IsComplete)
        {
            return double.NegativeInfinity;
        }

        var (estimates, byScenario) = (EstimatesAt(point), new double[program.ScenarioCount]);
        foreach (var (g, group) in Groups.Index())
        {
            Array.ForEach(group, s => byScenario[s] = estimates[g]);
        }

        var tail = program.Risk?.TailWeights(program.Scenarios, byScenario)
            .Zip(byScenario, (weight, cost) => weight * cost).Sum();
        return program.TotalCost(point, byScenario) + (program.Risk?.Weight * Math.Max(0, estimates[Tail] - tail ?? 0) ?? 0);
    }

    // Of two cuts with the same slopes, the one with the higher constant implies the other.
    private bool IsNew(Cut cut) => !cuts.Exists(pooled =>
        pooled.Estimate == Feasibility && pooled.Cut.Constant >= cut.Constant && pooled.Cut.Gradient.SequenceEqual(cut.Gradient));

    private double[] EstimatesAt(double[] point)
    {
        var estimates = new double[Tail + 1];
        Array.Fill(estimates, double.NegativeInfinity);
        foreach (var (estimate, cut) in cuts.Where(pooled => pooled.Estimate != Feasibility))
        {
            estimates[estimate] = Math.Max(estimates[estimate], cut.ValueAt(point));
        }

        return estimates;
    }
}
