using System.Diagnostics;

namespace Htuc.Modeling.Decomposition;

internal static class Timing
{
    /// <summary>Runs a job, and adds its time to a clock.</summary>
    public static T Time<T>(this Stopwatch clock, Func<T> job)
    {
        clock.Start();
        try
        {
            return job();
        }
        finally
        {
            clock.Stop();
        }
    }
}
