using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Htuc.Modeling.Solvers.Highs;

/// <summary>A model inside HiGHS. It has no finaliser: destroying one resets the calling thread's scheduler.</summary>
internal sealed class HighsModel : SolverModel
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
        Highs, Same(columns.Count, costs.Length), costs, columns.Lower, columns.Upper,
        columns.Indices.Length, columns.Starts, columns.Indices, columns.Values));

    public override void AddRows(SparseBatch rows) => Check(HighsApi.AddRows(
        Highs, rows.Count, rows.Lower, rows.Upper, rows.Indices.Length, rows.Starts, rows.Indices, rows.Values));

    public override void DeleteRows(ReadOnlySpan<int> rows) => Check(rows.IsEmpty ? 0 : HighsApi.DeleteRowsBySet(Highs, rows.Length, rows));

    public override void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(HighsApi.ChangeColsBoundsBySet(Highs, Same(columns.Length, Same(lower.Length, upper.Length)), columns, lower, upper));

    public override void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(HighsApi.ChangeRowsBoundsBySet(Highs, Same(rows.Length, Same(lower.Length, upper.Length)), rows, lower, upper));

    public override void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs) =>
        Check(HighsApi.ChangeColsCostBySet(Highs, Same(columns.Length, costs.Length), columns, costs));

    public override void SetCostConstant(double constant) => Check(HighsApi.ChangeObjectiveOffset(Highs, costConstant = constant));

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

    public override void SetStart(ReadOnlySpan<int> columns, ReadOnlySpan<double> values) =>
        _ = HighsApi.SetSparseSolution(Highs, Same(columns.Length, values.Length), columns, values); // A bad start is ignored.

    public override SolverResult Solve(SolverSettings settings, CancellationToken cancellationToken)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            return new(SolverStatus.Interrupted);
        }

        HighsOptions.Apply(Highs, settings);
        (interrupt.Token, interrupt.Monitor, interrupt.Error) = (cancellationToken, settings.Monitor, null);

        // The time limit counts every run of an instance unless its clocks are reset.
        Check(HighsApi.ZeroAllClocks(Highs));
        var run = HighsApi.Run(Highs);
        (interrupt.Token, interrupt.Monitor) = (default, null);
        if (interrupt.Error is { } error)
        {
            ExceptionDispatchInfo.Throw(error);
        }

        return run == HighsApi.Error ? new(SolverStatus.Failed) : ReadResult();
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
        return new Basis(Array.ConvertAll(columns, StatusOf), Array.ConvertAll(rows, StatusOf));

        // HiGHS numbers its statuses as BasisStatus does, and has a fifth for "nonbasic at either bound".
        static BasisStatus StatusOf(int status) => status <= (int)BasisStatus.Free ? (BasisStatus)status : BasisStatus.AtLower;
    }

    public override void SetBasis(Basis basis)
    {
        Same(ColumnCount, basis.Columns.Count);
        Same(RowCount, basis.Rows.Count);
        Check(HighsApi.SetBasis(Highs, [.. basis.Columns.Select(status => (int)status)], [.. basis.Rows.Select(status => (int)status)]));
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
            throw new SolverException($"HiGHS refused {call}: an index is out of range, or a number is too large or not a number.");
        }
    }

    // Native code would read or write past the shorter array.
    private static int Same(int expected, int length) =>
        expected == length ? length : throw new ArgumentException($"Expected {expected} numbers, but got {length}.");

    private SolverResult ReadResult()
    {
        const int Empty = 6, Optimal = 7, Infeasible = 8, Unbounded = 10, TimeLimit = 13, Interrupt = 17, FeasibleSolution = 2;
        var modelStatus = HighsApi.GetModelStatus(Highs);
        var status = modelStatus switch
        {
            Empty or Optimal => SolverStatus.Optimal,
            Infeasible => SolverStatus.Infeasible,
            Unbounded => SolverStatus.Unbounded,
            TimeLimit => SolverStatus.TimeLimit,
            Interrupt => SolverStatus.Interrupted,
            _ => SolverStatus.Failed,
        };
        var objective = modelStatus == Empty ? costConstant : HighsApi.GetObjectiveValue(Highs);
        if (integers.Count == 0 || status is SolverStatus.Infeasible or SolverStatus.Unbounded or SolverStatus.Failed)
        {
            return status == SolverStatus.Optimal ? new(status, objective, objective) : new(status);
        }

        var hasBound = HighsApi.GetDoubleInfoValue(Highs, "mip_dual_bound", out var bound) == 0 && double.IsFinite(bound);
        return new(status, IntInfo("primal_solution_status") == FeasibleSolution ? objective : null, hasBound ? bound : null);
    }

    private int IntInfo(string name) => HighsApi.GetIntInfoValue(Highs, name, out var value) == 0 ? value : 0;
}
