using System.Diagnostics;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;
using Htuc.Modeling.Orleans.Protocol;
using Microsoft.Extensions.Logging;
using Orleans.Concurrency;
using Orleans.GrainDirectory;

namespace Htuc.Modeling.Orleans.Worker;

/// <summary>Receives a run's program, and frees it and its groups when the client closes the run or falls silent.</summary>
[Reentrant, SiloInKeyPlacement, GrainDirectory(NoDirectory.Name), GrainType("htuc.run")]
internal sealed class RunGrain(WorkerState worker, ILogger<RunGrain> logger) : Grain, IRunGrain, IDisposable
{
    private readonly CancellationTokenSource closed = new();
    private MemoryStream? received;
    private Task? reading;
    private long lastHeard = Stopwatch.GetTimestamp();

    private Guid Run => GrainKey.Of(this.GetGrainId()).Run;

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        var period = worker.Options.Lease / 4;
        this.RegisterGrainTimer(
            () => Stopwatch.GetElapsedTime(lastHeard) > worker.Options.Lease ? Close() : Task.CompletedTask, period, period);
        return Task.CompletedTask;
    }

    public Task<Greeting> Greet()
    {
        lastHeard = Stopwatch.GetTimestamp();
        var options = worker.Options;
        return Task.FromResult(new Greeting(options.Version, options.Threads, worker.Runs.ContainsKey(Run), worker.Runs.Count));
    }

    public Task Load(ProgramPart part)
    {
        lastHeard = Stopwatch.GetTimestamp();
        if (part.Version != worker.Options.Version)
        {
            throw new InvalidOperationException($"This worker is version {worker.Options.Version}, not {part.Version}.");
        }

        if (reading is null && part.Offset == (received ??= new()).Length)
        {
            received.Write(part.Bytes);
            if (received.Length >= part.Length)
            {
                (reading, received) = (Read(received.ToArray(), part.TechniquesOff), null);
            }
        }

        return reading ?? Task.CompletedTask;
    }

    public Task Close()
    {
        DeactivateOnIdle();
        return Task.CompletedTask;
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        closed.Cancel();
        if (worker.Runs.TryRemove(Run, out _))
        {
            logger.RunFreed(Run);
        }

        return Task.CompletedTask;
    }

    public void Dispose() => closed.Dispose();

    private async Task Read(byte[] bytes, string[] techniquesOff)
    {
        var token = closed.Token;
        var program = await Task.Run(() => ProgramBytes.Read(bytes), token);
        token.ThrowIfCancellationRequested();
        var techniques = techniquesOff.Aggregate(new Techniques(), (left, name) => left.Without(name));
        worker.Runs[Run] = new(program, new ScenarioSettings { Solver = worker.Options.Solver, Techniques = techniques }, token);
        logger.RunLoaded(Run, program.ScenarioCount, bytes.Length);
    }
}
