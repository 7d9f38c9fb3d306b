using System.Diagnostics;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Orleans.Protocol;
using Htuc.Modeling.Solvers;
using Orleans.Concurrency;
using Orleans.GrainDirectory;

namespace Htuc.Modeling.Orleans.Worker;

/// <summary>Holds a group of scenarios. They are solved on the group's own thread, and the grain only waits.</summary>
[Reentrant, SiloInKeyPlacement, GrainDirectory(NoDirectory.Name), GrainType("htuc.group")]
internal sealed class GroupGrain(WorkerState worker) : Grain, IGroupGrain, IDisposable
{
    // Short, so that a client can tell a long solve from a silent worker.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1);

    private readonly HashSet<int> clientsHints = [];
    private CancellationTokenRegistration closing;
    private CancellationTokenSource? superseded;
    private SubproblemGroup? group;
    private (long Round, Task<RoundAnswer> Answer)? latest;

    public async Task<RoundAnswer?> Evaluate(RoundRequest request)
    {
        if (request.Round < latest?.Round)
        {
            throw new InvalidOperationException($"Round {request.Round} is over.");
        }

        if (request.Round != latest?.Round)
        {
            latest = (request.Round, Begin(request));
        }

        var answer = latest.Value.Answer;
        await ((Task)answer.WaitAsync(LongestWait))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return answer.IsCompleted ? await answer : null;
    }

    public Task Close()
    {
        DeactivateOnIdle();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        closing.Dispose();
        superseded?.Cancel();

        // Disposing waits for the solver to notice the cancellation.
        _ = Task.Run(() => group?.Dispose());
    }

    private Task<RoundAnswer> Begin(RoundRequest request)
    {
        if (!worker.Runs.TryGetValue(GrainKey.Of(this.GetGrainId()).Run, out var run))
        {
            DeactivateOnIdle();
            throw new InvalidOperationException("The worker no longer holds this run.");
        }

        if (group is null)
        {
            group = new SubproblemGroup(run.Program, request.Scenarios, run.Settings);
            closing =
                run.Closed.Register(() => GrainContext.Deactivate(new(DeactivationReasonCode.ApplicationRequested, "Closed.")));

            // The run's end frees it, however long the master takes between rounds.
            DelayDeactivation(TimeSpan.FromDays(365));
        }

        superseded?.Cancel();
        superseded = new CancellationTokenSource();
        var point = Packing.UnpackPoint(request.Point, run.Program.FirstStageVariables.Count);
        return Solve(group, request, point, superseded.Token);
    }

    private async Task<RoundAnswer> Solve(
        SubproblemGroup scenarios, RoundRequest request, double[] point, CancellationToken token)
    {
        await worker.Cores.WaitAsync(token);
        try
        {
            var began = Stopwatch.GetTimestamp();
            clientsHints.UnionWith(request.Hints);
            var outcomes = await scenarios.EvaluateAsync(point, request.Hints, request.Precision, token);
            var seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
            return new(request.Round, Packing.Pack(outcomes), [.. scenarios.Hints.Where(clientsHints.Add)], seconds);
        }
        catch (SolverException error)
        {
            return new(request.Round, [], [], 0, error.Message);
        }
        finally
        {
            worker.Cores.Release();
        }
    }
}
