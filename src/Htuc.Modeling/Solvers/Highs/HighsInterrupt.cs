using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Htuc.Modeling.Solvers.Highs;

/// <summary>Answers HiGHS's question whether to stop.</summary>
internal sealed unsafe class HighsInterrupt : IDisposable
{
    private const int SimplexInterrupt = 1, IpmInterrupt = 2, MipInterrupt = 6;

    private readonly nint highs;
    private GCHandle self;
    private CancellationToken token;
    private TimeSpan? timeLimit;
    private long began;

    public HighsInterrupt(nint highs)
    {
        this.highs = highs;
        self = GCHandle.Alloc(this);
        _ = HighsApi.SetCallback(highs, &OnCallback, GCHandle.ToIntPtr(self));
        foreach (var kind in (int[])[SimplexInterrupt, IpmInterrupt, MipInterrupt])
        {
            _ = HighsApi.StartCallback(highs, kind);
        }
    }

    public Func<double, double, bool>? Monitor { get; set; }

    /// <summary>What the monitor threw. It cannot be thrown through native frames.</summary>
    public Exception? Error { get; private set; }

    public bool RanOutOfTime { get; private set; }

    public void Begin(SolverSettings settings, CancellationToken cancellationToken)
    {
        (token, Monitor, Error) = (cancellationToken, settings.Monitor, null);
        (timeLimit, began, RanOutOfTime) = (settings.TimeLimit, Stopwatch.GetTimestamp(), false);
    }

    public void End() => (token, Monitor, timeLimit) = (default, null, null);

    public void Dispose() => self.Free();

    [UnmanagedCallersOnly]
    private static void OnCallback(int kind, nint message, nint output, int* userInterrupt, nint user)
    {
        var interrupt = (HighsInterrupt)GCHandle.FromIntPtr(user).Target!;

        // The flag survives into the next run, so it is written either way.
        var stops = interrupt.token.IsCancellationRequested || (kind == MipInterrupt && interrupt.EndsSearch(output));
        *userInterrupt = stops ? 1 : 0;
    }

    private bool EndsSearch(nint output)
    {
        // Completing a start is a search of its own, and HiGHS gives each search the whole time limit.
        RanOutOfTime = Stopwatch.GetElapsedTime(began) > timeLimit;
        try
        {
            return RanOutOfTime || (Monitor is not null && !IsCompletingStart() && Monitor(
                *HighsApi.GetCallbackDataOutItem(output, "mip_dual_bound"),
                *HighsApi.GetCallbackDataOutItem(output, "mip_primal_bound")));
        }
        catch (Exception error)
        {
            Error = error;
            return true;
        }
    }

    // That search has columns fixed, so its bound is none on the model. Only its limit on nodes gives it away.
    private bool IsCompletingStart() =>
        HighsApi.GetIntOptionValue(highs, "mip_max_nodes", out var nodes) == 0 && nodes < int.MaxValue;
}
