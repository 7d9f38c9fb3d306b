using System.Runtime.InteropServices;

namespace Htuc.Modeling.Solvers.Highs;

/// <summary>Answers HiGHS's question whether to stop.</summary>
internal sealed unsafe class HighsInterrupt : IDisposable
{
    private const int SimplexInterrupt = 1, IpmInterrupt = 2, MipInterrupt = 6;

    private GCHandle self;

    public HighsInterrupt(nint highs)
    {
        self = GCHandle.Alloc(this);
        _ = HighsApi.SetCallback(highs, &OnCallback, GCHandle.ToIntPtr(self));
        foreach (var kind in (int[])[SimplexInterrupt, IpmInterrupt, MipInterrupt])
        {
            _ = HighsApi.StartCallback(highs, kind);
        }
    }

    public CancellationToken Token { get; set; }

    public Func<double, double, bool>? Monitor { get; set; }

    /// <summary>What the monitor threw. It cannot be thrown through native frames.</summary>
    public Exception? Error { get; set; }

    public void Dispose() => self.Free();

    [UnmanagedCallersOnly]
    private static void OnCallback(int kind, nint message, nint output, int* userInterrupt, nint user)
    {
        var interrupt = (HighsInterrupt)GCHandle.FromIntPtr(user).Target!;

        // The flag survives into the next run, so it is written either way.
        *userInterrupt = interrupt.Token.IsCancellationRequested || (kind == MipInterrupt && interrupt.AskMonitor(output)) ? 1 : 0;
    }

    private bool AskMonitor(nint output)
    {
        try
        {
            return Monitor is not null && Monitor(
                *HighsApi.GetCallbackDataOutItem(output, "mip_dual_bound"),
                *HighsApi.GetCallbackDataOutItem(output, "mip_primal_bound"));
        }
        catch (Exception error)
        {
            Error = error;
            return true;
        }
    }
}
