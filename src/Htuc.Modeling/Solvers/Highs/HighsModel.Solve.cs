using System.Runtime.ExceptionServices;
using static Htuc.Modeling.Solvers.SolverArguments;

namespace Htuc.Modeling.Solvers.Highs;

internal sealed partial class HighsModel
{
    private const int Empty = 6, Optimal = 7, Infeasible = 8, UnboundedOrInfeasible = 9, Unbounded = 10, TimeLimit = 13;
    private const int Interrupt = 17, FeasibleSolution = 2;

    private (int[] Columns, double[] Values)? start;

    // HiGHS drops a start when the model changes, so it is held back until the solve.
    public override void SetStart(ReadOnlySpan<int> columns, ReadOnlySpan<double> values) =>
        start = Same(columns.Length, values.Length) == 0 ? null : (columns.ToArray(), values.ToArray());

    public override SolverResult Solve(SolverSettings settings, CancellationToken cancellationToken)
    {
        HighsOptions.Apply(Highs, settings);
        if (cancellationToken.IsCancellationRequested)
        {
            return new(SolverStatus.Interrupted);
        }

        if (integers.Count > 0 && start is var (columns, values))
        {
            _ = HighsApi.SetSparseSolution(Highs, columns.Length, columns, values); // A bad start is ignored.
            start = null;
        }

        interrupt.Begin(settings, cancellationToken);
        try
        {
            return (Run() ?? RunStricter()) switch
            {
                Empty => HoldsAtZero() ? new(SolverStatus.Optimal, costConstant, costConstant) : new(SolverStatus.Infeasible),
                UnboundedOrInfeasible => new(SettleUnboundedOrInfeasible()),
                var status => ReadResult(StatusOf(status)),
            };
        }
        finally
        {
            interrupt.End();
        }
    }

    private int? Run()
    {
        // The time limit counts every run of an instance unless its clocks are reset.
        Check(HighsApi.ZeroAllClocks(Highs));
        var run = HighsApi.Run(Highs);
        if (interrupt.Error is { } error)
        {
            ExceptionDispatchInfo.Throw(error);
        }

        return run == HighsApi.Error ? null : HighsApi.GetModelStatus(Highs);
    }

    // A search may end on a point that uses all of a row's tolerance, which HiGHS's own last check then refuses by round-off.
    private int? RunStricter()
    {
        HighsOptions.TightenIntegerTolerance(Highs);
        return integers.Count > 0 ? Run() : null;
    }

    private SolverStatus StatusOf(int? modelStatus) => modelStatus switch
    {
        Optimal => SolverStatus.Optimal,
        Infeasible => SolverStatus.Infeasible,
        Unbounded => SolverStatus.Unbounded,
        TimeLimit => SolverStatus.TimeLimit,
        Interrupt => interrupt.RanOutOfTime ? SolverStatus.TimeLimit : SolverStatus.Interrupted,
        _ => SolverStatus.Failed,
    };

    private SolverResult ReadResult(SolverStatus status)
    {
        var objective = HighsApi.GetObjectiveValue(Highs);
        if (integers.Count == 0 || status is SolverStatus.Infeasible or SolverStatus.Unbounded or SolverStatus.Failed)
        {
            return status == SolverStatus.Optimal ? new(status, objective, objective) : new(status);
        }

        var hasBound = HighsApi.GetDoubleInfoValue(Highs, "mip_dual_bound", out var bound) == 0 && double.IsFinite(bound);
        return new(status, IntInfo("primal_solution_status") == FeasibleSolution ? objective : null, hasBound ? bound : null);
    }

    // HiGHS does not look at the rows of a model without columns.
    private bool HoldsAtZero()
    {
        var (lower, upper) = (new double[RowCount], new double[RowCount]);
        Check(RowCount == 0 ? 0 : HighsApi.GetRowsByRange(Highs, 0, RowCount - 1, out _, lower, upper, out _, 0, 0, 0));
        return lower.All(bound => bound <= 1e-7) && upper.All(bound => bound >= -1e-7);
    }

    // With a relaxation that is unbounded, the model is too if it has any solution at all.
    private SolverStatus SettleUnboundedOrInfeasible()
    {
        int[] all = [.. Enumerable.Range(0, ColumnCount)];
        var costs = new double[all.Length];
        Check(HighsApi.GetColsByRange(Highs, 0, all.Length - 1, out _, costs, 0, 0, out _, 0, 0, 0));
        interrupt.Monitor = null;
        SetCosts(all, new double[all.Length]);
        var status = StatusOf(Run());
        SetCosts(all, costs);
        return status == SolverStatus.Optimal ? SolverStatus.Unbounded : status;
    }
}
