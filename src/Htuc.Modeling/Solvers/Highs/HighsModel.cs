using System.Runtime.CompilerServices;
using static Htuc.Modeling.Solvers.SolverArguments;

namespace Htuc.Modeling.Solvers.Highs;

/// <summary>A model inside HiGHS. It has no finaliser: destroying one resets the calling thread's scheduler.</summary>
internal sealed partial class HighsModel : SolverModel
{
    private readonly HashSet<int> integers = [];
    private readonly HighsInterrupt interrupt;
    private nint handle = HighsApi.Create();
    private double costConstant;

    public HighsModel()
    {
        HighsOptions.Initialize(handle);
        interrupt = new HighsInterrupt(handle);
    }

    public override int ColumnCount => HighsApi.GetNumCol(Highs);

    public override int RowCount => HighsApi.GetNumRow(Highs);

    private nint Highs => handle != 0 ? handle : throw new ObjectDisposedException(nameof(SolverModel));

    public override void AddColumns(ReadOnlySpan<double> costs, SparseBatch columns) => Check(HighsApi.AddCols(
        Highs, Same(columns.Count, costs.Length), Numbers(costs), Numbers(columns.Lower), Numbers(columns.Upper),
        columns.Indices.Length, columns.Starts, Below(RowCount, columns.Indices), Numbers(columns.Values)));

    public override void AddRows(SparseBatch rows) => Check(HighsApi.AddRows(
        Highs, rows.Count, Numbers(rows.Lower), Numbers(rows.Upper),
        rows.Indices.Length, rows.Starts, Below(ColumnCount, rows.Indices), Numbers(rows.Values)));

    public override void DeleteRows(ReadOnlySpan<int> rows) =>
        Check(rows.IsEmpty ? 0 : HighsApi.DeleteRowsBySet(Highs, rows.Length, rows));

    public override void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(HighsApi.ChangeColsBoundsBySet(
            Highs, Same(columns.Length, Same(lower.Length, upper.Length)), columns, Numbers(lower), Numbers(upper)));

    public override void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(HighsApi.ChangeRowsBoundsBySet(
            Highs, Same(rows.Length, Same(lower.Length, upper.Length)), rows, Numbers(lower), Numbers(upper)));

    public override void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs) =>
        Check(HighsApi.ChangeColsCostBySet(Highs, Same(columns.Length, costs.Length), columns, Numbers(costs)));

    public override void SetCostConstant(double constant) =>
        Check(HighsApi.ChangeObjectiveOffset(Highs, costConstant = Numbers([constant])[0]));

    public override void SetInteger(ReadOnlySpan<int> columns, bool isInteger)
    {
        var types = new int[columns.Length];
        Array.Fill(types, isInteger ? 1 : 0);
        Check(HighsApi.ChangeColsIntegralityBySet(Highs, columns.Length, columns, types));
        foreach (var column in columns)
        {
            _ = isInteger ? integers.Add(column) : integers.Remove(column);
        }
    }

    public override void ReadValues(Span<double> values)
    {
        Same(ColumnCount, values.Length);
        Check(HighsApi.GetSolution(Highs, values, default, default, default));
    }

    public override void ReadDuals(Span<double> rowDuals, Span<double> reducedCosts)
    {
        Same(RowCount, rowDuals.Length);
        Same(ColumnCount, reducedCosts.Length);
        Check(HighsApi.GetSolution(Highs, default, reducedCosts, default, rowDuals));
    }

    public override bool TryReadRay(Span<double> rowWeights)
    {
        Same(RowCount, rowWeights.Length);
        return HighsApi.GetDualRay(Highs, out var hasRay, rowWeights) != HighsApi.Error && hasRay != 0;
    }

    public override Basis? ReadBasis()
    {
        if (IntInfo("basis_validity") == 0)
        {
            return null;
        }

        var (columns, rows) = (new int[ColumnCount], new int[RowCount]);
        Check(HighsApi.GetBasis(Highs, columns, rows));
        return new Basis(Array.ConvertAll(columns, BasisStatusOf), Array.ConvertAll(rows, BasisStatusOf));

        // HiGHS numbers its statuses as BasisStatus does, and has a fifth for "nonbasic at either bound".
        static BasisStatus BasisStatusOf(int status) =>
            status <= (int)BasisStatus.Free ? (BasisStatus)status : BasisStatus.AtLower;
    }

    public override void SetBasis(Basis basis)
    {
        Same(ColumnCount, basis.Columns.Count);
        Same(RowCount, basis.Rows.Count);
        Check(HighsApi.SetBasis(
            Highs, [.. basis.Columns.Select(status => (int)status)], [.. basis.Rows.Select(status => (int)status)]));
    }

    public override void Reset() => Check(HighsApi.ClearSolver(Highs));

    public override void Write(string path) => Check(HighsApi.WriteModel(Highs, path));

    protected override void Dispose(bool disposing)
    {
        if (handle != 0)
        {
            HighsApi.Destroy(handle);
            interrupt.Dispose();
            handle = 0;
        }
    }

    private static void Check(int status, [CallerMemberName] string call = "")
    {
        if (status == HighsApi.Error)
        {
            throw new SolverException(
                $"HiGHS refused {call}: an index is out of range, or a number is too large or not a number.");
        }
    }

    private int IntInfo(string name) => HighsApi.GetIntInfoValue(Highs, name, out var value) == 0 ? value : 0;
}
