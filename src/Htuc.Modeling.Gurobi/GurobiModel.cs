using Htuc.Modeling.Gurobi.Native;
using Htuc.Modeling.Solvers;
using static Htuc.Modeling.Solvers.SolverArguments;

namespace Htuc.Modeling.Gurobi;

/// <summary>A model inside Gurobi. Its columns lie among the variables that carry the bounds of ranges.</summary>
internal sealed partial class GurobiModel(NativeModel model, IReadOnlyDictionary<string, string> parameters, Action release)
    : SolverModel
{
    private readonly GurobiRows rows = new(model);
    private readonly HashSet<int> integers = [];
    private List<int> variableOfColumn = [];

    public override int ColumnCount => variableOfColumn.Count;

    public override int RowCount => rows.Count;

    public override void AddColumns(ReadOnlySpan<double> costs, SparseBatch columns)
    {
        CheckBatch(columns, RowCount);
        if (Same(columns.Count, costs.Length) > 0)
        {
            model.AddVariables(Numbers(costs), columns);
            variableOfColumn.AddRange(Enumerable.Range(model.Variables - columns.Count, columns.Count));
        }
    }

    public override void AddRows(SparseBatch rows)
    {
        CheckBatch(rows, ColumnCount);
        if (rows.Count > 0)
        {
            this.rows.Add(rows, VariablesOf(rows.Indices));
        }
    }

    public override void DeleteRows(ReadOnlySpan<int> rows)
    {
        if (!rows.IsEmpty)
        {
            var renumber = this.rows.Delete(Below(RowCount, rows).ToArray());
            (variableOfColumn, basis) = ([.. variableOfColumn.Select(renumber)], null);
        }
    }

    public override void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        CheckBounds(columns.Length, lower, upper);
        var variables = VariablesOf(columns);
        model.Set<double>("LB"u8, variables, NativeModel.Finite(lower));
        model.Set<double>("UB"u8, variables, NativeModel.Finite(upper));
    }

    public override void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        CheckBounds(rows.Length, lower, upper);
        this.rows.SetBounds(Below(RowCount, rows), lower, upper);
    }

    public override void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs)
    {
        Same(columns.Length, costs.Length);
        model.Set("Obj"u8, VariablesOf(columns), Numbers(costs));
    }

    public override void SetCostConstant(double constant) => model.Set("ObjCon"u8, Numbers([constant])[0]);

    public override void SetInteger(ReadOnlySpan<int> columns, bool isInteger)
    {
        model.Set<byte>("VType"u8, VariablesOf(columns), [.. Enumerable.Repeat((byte)(isInteger ? 'I' : 'C'), columns.Length)]);
        foreach (var column in columns)
        {
            _ = isInteger ? integers.Add(column) : integers.Remove(column);
        }
    }

    public override void ReadValues(Span<double> values) => ReadByColumn("X"u8, values);

    public override void ReadDuals(Span<double> rowDuals, Span<double> reducedCosts)
    {
        model.Get("Pi"u8, Same(RowCount, rowDuals.Length)).CopyTo(rowDuals);
        ReadByColumn("RC"u8, reducedCosts);
    }

    public override bool TryReadRay(Span<double> rowWeights)
    {
        if (Same(RowCount, rowWeights.Length) == 0 || model.TryGet<double>("FarkasDual"u8, RowCount) is not { } ray)
        {
            return false;
        }

        // Gurobi's weights are positive on upper bounds.
        Array.ConvertAll(ray, weight => -weight).CopyTo(rowWeights);
        return true;
    }

    public override void Write(string path) => model.Write(path);

    protected override void Dispose(bool disposing)
    {
        if (!model.IsFreed)
        {
            model.Free();
            release();
        }
    }

    private static void CheckBounds(int count, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Same(count, Same(Numbers(lower).Length, Numbers(upper).Length));

    private static void CheckBatch(SparseBatch batch, int indexLimit)
    {
        CheckBounds(batch.Count, batch.Lower, batch.Upper);
        Same(Below(indexLimit, batch.Indices).Length, Numbers(batch.Values).Length);
    }

    private int[] VariablesOf(ReadOnlySpan<int> columns) =>
        Array.ConvertAll(Below(ColumnCount, columns).ToArray(), column => variableOfColumn[column]);

    private void ReadByColumn(ReadOnlySpan<byte> attribute, Span<double> byColumn)
    {
        Same(ColumnCount, byColumn.Length);
        var values = model.Get(attribute, model.Variables);
        for (var column = 0; column < byColumn.Length; column++)
        {
            byColumn[column] = values[variableOfColumn[column]];
        }
    }
}
