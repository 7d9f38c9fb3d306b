using Microsoft.Extensions.Logging;

namespace Htuc.Modeling.Orleans;

/// <summary>How patient a run is with its workers.</summary>
public sealed record OrleansExecutorOptions
{
    /// <summary>
    /// How long a worker may stay silent before its scenarios go to the others. The same befalls one that answers, but has
    /// taken this long over a round and ten times as long as the others. By default 30 seconds.
    /// </summary>
    public TimeSpan StallTimeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>
    /// How long a run with no worker waits for one, before it stops with its best schedule. By default 30 seconds.
    /// </summary>
    public TimeSpan WaitForWorkers { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Hears of workers that come and go, and of each run's traffic.</summary>
    public ILogger? Logger { get; init; }
}
