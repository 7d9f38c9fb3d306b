using System.Collections.Concurrent;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Orleans.Worker;

/// <summary>What the grains of one silo share.</summary>
internal sealed class WorkerState(WorkerOptions options)
{
    public WorkerOptions Options => options;

    /// <summary>One permit for each group that may be solving, over all runs.</summary>
    public SemaphoreSlim Cores { get; } = new(options.Threads);

    public ConcurrentDictionary<Guid, LoadedRun> Runs { get; } = [];
}

/// <summary>A run's program, held once on a worker for all of its groups.</summary>
internal sealed record LoadedRun(TwoStageProgram Program, ScenarioSettings Settings, CancellationToken Closed);
