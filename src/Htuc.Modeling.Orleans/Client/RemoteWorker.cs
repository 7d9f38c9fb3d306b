using System.Diagnostics;
using Htuc.Modeling.Orleans.Protocol;

namespace Htuc.Modeling.Orleans.Client;

/// <summary>
/// A worker from when it holds a run's program until it is lost. If it comes back, it is a new one. Thread-safe.
/// </summary>
internal sealed class RemoteWorker(GrainKey key, int threads)
{
    private readonly TaskCompletionSource<string> lost = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long lastHeard = Stopwatch.GetTimestamp();

    public GrainKey Key => key;

    public string Name => NameOf(key.Silo);

    public int Threads => threads;

    /// <summary>Ends with the reason why it was lost.</summary>
    public Task<string> Lost => lost.Task;

    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref lastHeard));

    public static string NameOf(string silo) => silo.Split('@')[0];

    public void Heard() => Volatile.Write(ref lastHeard, Stopwatch.GetTimestamp());

    public void Lose(string reason) => lost.TrySetResult(reason);
}
