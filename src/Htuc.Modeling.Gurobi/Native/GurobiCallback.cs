using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace Htuc.Modeling.Gurobi.Native;

/// <summary>Watches one call of GRBoptimize, and ends it on cancellation or at the monitor's word.</summary>
internal sealed unsafe class GurobiCallback(GurobiApi api, Func<double, double, bool>? monitor, CancellationToken token)
{
    private const int WhereMip = 3, MipBestObjective = 3000, MipBestBound = 3001;

    // What the monitor threw. It cannot be thrown through native frames.
    private Exception? error;

    /// <returns>Gurobi's error code.</returns>
    public int Optimize(nint model)
    {
        if (monitor is null && !token.CanBeCanceled)
        {
            return api.Optimize(model);
        }

        var self = GCHandle.Alloc(this);
        var code = api.SetCallbackFunc(model, (nint)(delegate* unmanaged<nint, nint, int, nint, int>)&OnCallback, (nint)self);
        code = code == 0 ? api.Optimize(model) : code;
        _ = api.SetCallbackFunc(model, 0, 0);
        self.Free();
        if (error is not null)
        {
            ExceptionDispatchInfo.Throw(error);
        }

        return code;
    }

    [UnmanagedCallersOnly]
    private static int OnCallback(nint model, nint data, int where, nint user)
    {
        ((GurobiCallback)GCHandle.FromIntPtr(user).Target!).Answer(model, data, where);
        return 0;
    }

    private static double Unbounded(double value) => Math.Abs(value) < GurobiApi.Infinity
        ? value
        : value * double.PositiveInfinity;

    private void Answer(nint model, nint data, int where)
    {
        if (token.IsCancellationRequested || error is not null || (where == WhereMip && MonitorStops(data)))
        {
            api.Terminate(model);
        }
    }

    private bool MonitorStops(nint data)
    {
        double best, bound;
        try
        {
            return monitor is not null
                && api.CbGet(data, WhereMip, MipBestObjective, &best) == 0
                && api.CbGet(data, WhereMip, MipBestBound, &bound) == 0
                && monitor(Unbounded(bound), Unbounded(best));
        }
        catch (Exception thrown)
        {
            error = thrown;
            return true;
        }
    }
}
