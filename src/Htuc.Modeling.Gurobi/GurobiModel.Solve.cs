using System.Diagnostics;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Gurobi;

internal sealed partial class GurobiModel
{
    private const int Optimal = 2, Infeasible = 3, InfeasibleOrUnbounded = 4, Unbounded = 5, TimeLimit = 9, Interrupted = 11;

    public override SolverResult Solve(SolverSettings settings, CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(model.IsFreed, this);
        var began = Stopwatch.GetTimestamp();
        GurobiParameters.Apply(model, settings, integers.Count > 0, parameters);
        if (cancellationToken.IsCancellationRequested)
        {
            return new(SolverStatus.Interrupted);
        }

        SendWarmStart();
        var status = Optimize(settings.Monitor, cancellationToken);
        if (status != SolverStatus.Unbounded)
        {
            return ReadResult(status);
        }

        var rest = settings with { TimeLimit = settings.TimeLimit - Stopwatch.GetElapsedTime(began) };
        GurobiParameters.Apply(model, rest, integers.Count > 0, parameters);
        return new(SettleUnboundedOrInfeasible(cancellationToken));
    }

    private SolverStatus Optimize(Func<double, double, bool>? monitor, CancellationToken token) =>
        (model.Optimize(monitor, token) ? model.GetInt("Status"u8) : 0) switch
        {
            Optimal => SolverStatus.Optimal,
            Infeasible => SolverStatus.Infeasible,
            InfeasibleOrUnbounded or Unbounded => SolverStatus.Unbounded,
            TimeLimit => SolverStatus.TimeLimit,
            Interrupted => SolverStatus.Interrupted,
            _ => SolverStatus.Failed,
        };

    private SolverResult ReadResult(SolverStatus status)
    {
        if (status is SolverStatus.Infeasible or SolverStatus.Failed || (integers.Count == 0 && status != SolverStatus.Optimal))
        {
            return new(status);
        }

        var objective = status == SolverStatus.Optimal || model.GetInt("SolCount"u8) > 0 ? model.TryGetDouble("ObjVal"u8) : null;
        return new(status, objective, integers.Count == 0 ? objective : model.TryGetDouble("ObjBound"u8));
    }

    // Even Gurobi's "unbounded" only says that there is a ray. The model is unbounded if it also has a solution.
    private SolverStatus SettleUnboundedOrInfeasible(CancellationToken token)
    {
        int[] all = [.. Enumerable.Range(0, model.Variables)];
        var costs = model.Get("Obj"u8, all.Length);
        model.Set<double>("Obj"u8, all, new double[all.Length]);
        try
        {
            return Optimize(monitor: null, token) switch
            {
                SolverStatus.Optimal => SolverStatus.Unbounded,
                SolverStatus.Unbounded => SolverStatus.Infeasible,
                var other => other,
            };
        }
        finally
        {
            model.Set<double>("Obj"u8, all, costs);
        }
    }
}
