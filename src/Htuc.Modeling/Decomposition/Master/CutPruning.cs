using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Keeps the relaxed master small. Cuts are dense, so those that stay slack wait outside until they are broken.
/// </summary>
internal sealed class CutPruning(MasterModel master, int firstEstimate)
{
    private const int MostIdleSolves = 15;

    private readonly Dictionary<PooledCut, int> lastUsed = new(ReferenceEqualityComparer.Instance);
    private readonly List<PooledCut> waiting = [];
    private int solves;

    /// <summary>Notes which cuts bind after a linear solve, and now and then removes those that have not for long.</summary>
    public void Prune(IEnumerable<PooledCut> binding)
    {
        var first = master.Model.RowCount - master.Stated.Count;
        solves++;
        master.Stated.ForEach(cut => lastUsed.TryAdd(cut, solves));
        foreach (var cut in binding)
        {
            lastUsed[cut] = solves;
        }

        if (solves % 5 != 0 || master.Model.ReadBasis() is not { } basis)
        {
            return;
        }

        // Each estimate keeps its latest cut, so that it stays bounded.
        var kept = master.Stated.GroupBy(cut => cut.Estimate).Select(cuts => cuts.MaxBy(cut => lastUsed[cut])).ToHashSet();
        var idle = master.Stated.Index()
            .Where(e => solves - lastUsed[e.Item] > MostIdleSolves
                && basis.Rows[first + e.Index] == BasisStatus.Basic && !kept.Contains(e.Item))
            .ToList();
        master.Model.DeleteRows([.. idle.Select(entry => first + entry.Index)]);
        foreach (var (k, cut) in Enumerable.Reverse(idle))
        {
            master.Stated.RemoveAt(k);
            lastUsed.Remove(cut);
            waiting.Add(cut);
        }
    }

    /// <summary>Brings back the worst broken cuts of each estimate.</summary>
    /// <returns>Whether any was broken.</returns>
    public bool RecallBroken(double[] values, double slack)
    {
        var point = values.AsSpan(0, firstEstimate);
        var broken = new List<(PooledCut Cut, double Depth)>();
        foreach (var pooled in waiting)
        {
            var estimate = pooled.Estimate == CutPool.Feasibility ? 0 : values[firstEstimate + pooled.Estimate];
            if (pooled.Cut.ValueAt(point) - estimate is var depth
                && depth > CutPool.Tolerance(estimate) + (pooled.Estimate == CutPool.Feasibility ? 0 : slack))
            {
                broken.Add((pooled, depth));
            }
        }

        var worst = broken.GroupBy(entry => entry.Cut.Estimate)
            .SelectMany(cuts => cuts.OrderByDescending(entry => entry.Depth).Take(cuts.Key == CutPool.Feasibility ? 30 : 3))
            .Select(entry => entry.Cut).ToList();
        Recall(worst);
        return worst.Count > 0;
    }

    /// <summary>Brings back those of these cuts that are waiting.</summary>
    public void Recall(IEnumerable<PooledCut> cuts)
    {
        var wanted = cuts.ToHashSet();
        master.State(waiting.FindAll(wanted.Contains));
        waiting.RemoveAll(wanted.Contains);
    }
}
