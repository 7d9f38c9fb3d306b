using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>The first stage and a pool's cuts inside a solver. Its objective leaves out the program's constant.</summary>
internal sealed class MasterModel : IDisposable
{
    private readonly FirstStageLayout layout;
    private readonly CutPool pool;
    private readonly bool[] isFree;
    private int seen;
    private bool isInteger;

    public MasterModel(FirstStageLayout layout, CutPool pool, Solver solver)
    {
        (this.layout, this.pool, Model) = (layout, pool, layout.Load(solver));
        isFree = new bool[pool.Groups.Length];
        var weight = layout.Program.Risk?.Weight ?? 0;
        Costs = [.. layout.Costs, .. pool.Probabilities.Select(p => (1 - weight) * p), weight];

        // An estimate rests at 0 until it has a cut.
        var estimates = new SparseBatch();
        Array.ForEach(pool.Groups, _ => estimates.Begin(0, 0));
        Model.AddColumns(
            Costs.AsSpan(layout.Size), estimates.Begin(weight > 0 ? double.NegativeInfinity : 0, double.PositiveInfinity));
        layout.Program.Risk?.AddRows(Model, layout.Size, pool.Probabilities, layout.Size + pool.Tail);
    }

    public SolverModel Model { get; }

    /// <summary>The costs of the first stage and of the estimates, which are the first columns.</summary>
    public double[] Costs { get; }

    /// <summary>The cuts in the solver, which are its last rows.</summary>
    public List<PooledCut> Stated { get; } = [];

    public void State(IReadOnlyList<PooledCut> cuts)
    {
        var rows = new SparseBatch();
        foreach (var (estimate, cut) in cuts)
        {
            cut.AddAsRow(rows, layout).Add(layout.Size + estimate, estimate == CutPool.Feasibility ? 0 : -1);
            if (estimate >= 0 && estimate < pool.Tail && !isFree[estimate])
            {
                isFree[estimate] = true;
                Model.SetColumnBounds([layout.Size + estimate], [double.NegativeInfinity], [double.PositiveInfinity]);
            }
        }

        if (rows.Count > 0)
        {
            Model.AddRows(rows);
            Stated.AddRange(cuts);
        }
    }

    /// <summary>Solves it with the pool's new cuts, and with or without its integers.</summary>
    /// <returns>Null if it is infeasible.</returns>
    public (SolverResult Result, double[] Values)? Solve(bool integer, SolverSettings settings, CancellationToken token)
    {
        State([.. pool.Cuts.Skip(seen)]);
        seen = pool.Cuts.Count;
        if (integer != isInteger)
        {
            Model.SetInteger(layout.Program.Integers, isInteger = integer);
        }

        var result = layout.IsContradictory ? new(SolverStatus.Infeasible) : Model.SolveWithRetry(settings, token);
        return result.Status switch
        {
            SolverStatus.Optimal => (result, Model.Values()),
            SolverStatus.Infeasible => null,
            SolverStatus.Unbounded => throw Unbounded.Exception(),
            _ => throw new OperationCanceledException(token),
        };
    }

    public void Dispose() => Model.Dispose();
}
