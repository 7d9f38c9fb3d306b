using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// A second master that can be held near a centre. Distance is the sum of absolute differences over the integers; between
/// 0/1 points that is the squared distance of Sousa (4.56), so no quadratic solver is needed. It proves no bound.
/// </summary>
internal sealed class NearbyMaster : IDisposable
{
    private readonly FirstStageLayout layout;
    private readonly MasterModel master;
    private readonly int[] distanceColumns;
    private readonly int[] centreRows;

    public NearbyMaster(FirstStageLayout layout, CutPool pool, Solver solver)
    {
        (this.layout, master) = (layout, new MasterModel(layout, pool, solver));
        var (model, integers) = (master.Model, layout.Program.Integers);
        distanceColumns = [.. Enumerable.Range(model.ColumnCount, 2 * integers.Length)];
        centreRows = [.. Enumerable.Range(model.RowCount, integers.Length + 2)];
        var (columns, rows) = (new SparseBatch(), new SparseBatch());
        foreach (var (k, place) in integers.Index())
        {
            columns.Begin(0, double.PositiveInfinity).Begin(0, double.PositiveInfinity);
            rows.Begin(0, 0).Add(place, 1).Add(distanceColumns[2 * k], -1).Add(distanceColumns[2 * k + 1], 1);
        }

        rows.Begin(0, 0);
        Array.ForEach(distanceColumns, column => rows.Add(column, 1));
        rows.Begin(0, 0);
        foreach (var (column, cost) in master.Costs.Index())
        {
            rows.Add(column, cost);
        }

        model.AddColumns(new double[columns.Count], columns);
        model.AddRows(rows);
    }

    /// <summary>Minimises costWeight·cost + distanceWeight·distance, with both limited.</summary>
    /// <returns>Null if no point is within the limits.</returns>
    public double[]? Solve(NearbyRequest request, Box box, SolverSettings? integerSettings, CancellationToken token)
    {
        var model = master.Model;
        double[] centre = [.. layout.Program.Integers.Select(place => request.Centre[place])];
        box.ApplyTo(model);
        model.SetRowBounds(
            centreRows,
            [.. centre, double.NegativeInfinity, double.NegativeInfinity],
            [.. centre, request.MostDistance, request.MostCost - layout.Program.CostConstant]);
        model.SetCosts([.. Enumerable.Range(0, master.Costs.Length)],
            [.. master.Costs.Select(cost => request.CostWeight * cost)]);
        model.SetCosts(distanceColumns, [.. distanceColumns.Select(_ => request.DistanceWeight)]);
        var settings = integerSettings ?? new SolverSettings { Emphasis = SolverEmphasis.Light, Presolve = false };
        return master.Solve(integerSettings is not null, settings, token) is var (_, values) ? layout.PointIn(values) : null;
    }

    public void Dispose() => master.Dispose();
}

internal sealed record NearbyRequest(
    IReadOnlyList<double> Centre, double CostWeight, double DistanceWeight, double MostDistance, double MostCost);
