using System.Diagnostics;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;
using Htuc.Modeling.Orleans.Protocol;
using Htuc.Modeling.Solvers;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Htuc.Modeling.Orleans.Client;

/// <summary>One run on a cluster. Only the round's own loop takes answers in, so one that comes late is never read.</summary>
internal sealed class ClusterSession : ScenarioSession
{
    // A group's cuts travel in one message, and Orleans refuses those above 100 MB.
    private const int AnswerBytes = 8 << 20;
    private const int StragglerFactor = 10;

    private readonly IGrainFactory grains;
    private readonly OrleansExecutorOptions options;
    private readonly ILogger logger;
    private readonly Roster roster;
    private readonly int[] order;
    private readonly int pointLength, programBytes;
    private readonly List<RemoteGroup> groups = [];
    private readonly List<int> hints = [];
    private readonly HashSet<int> knownHints = [];
    private readonly Stopwatch inRounds = new();
    private RemoteWorker[] dealtTo = [];
    private int groupsMade;
    private long round, sentBytes, receivedBytes;
    private double solvingSeconds;
    private bool isDisposed;

    public ClusterSession(
        IGrainFactory grains, TwoStageProgram program, ScenarioSettings settings, OrleansExecutorOptions options)
    {
        (this.grains, this.options, logger) = (grains, options, options.Logger ?? NullLogger.Instance);
        order = [.. SubproblemGroup.InOrderOfLikeness(program)];
        var bytes = ProgramBytes.Write(program);
        (pointLength, programBytes) = (program.FirstStageVariables.Count, bytes.Length);
        string[] off = [.. Techniques.Names.Where(name => settings.Techniques.Without(name) == settings.Techniques)];
        roster = new Roster(grains, bytes, off, options, logger);
    }

    public override IReadOnlyList<ScenarioOutcome> Evaluate(
        IReadOnlyList<double> point, CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        ArgumentNullException.ThrowIfNull(point);
        if (point.Count != pointLength || !point.All(double.IsFinite))
        {
            throw new ArgumentException($"A point needs a finite value for each of {pointLength} variables.", nameof(point));
        }

        using var over = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        inRounds.Start();
        try
        {
            return Task.Run(() => RunRound(Packing.Pack(point), over.Token), cancellationToken).GetAwaiter().GetResult();
        }
        finally
        {
            over.Cancel();
            inRounds.Stop();
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (!isDisposed)
        {
            isDisposed = true;
            Task.Run(async () => await roster.DisposeAsync()).GetAwaiter().GetResult();
            logger.RunEnded(round, inRounds.Elapsed.TotalSeconds, solvingSeconds, programBytes, sentBytes, receivedBytes);
        }
    }

    private async Task<ScenarioOutcome[]> RunRound(byte[] point, CancellationToken token)
    {
        round++;
        hints.AddRange(Hints.Where(knownHints.Add));
        var (outcomes, found) = (new ScenarioOutcome[order.Length], new List<int>());
        var mayDealAnew = true;
        while (outcomes.Contains(null))
        {
            await Redeal(mayDealAnew, token);
            mayDealAnew = false;
            var asked = groups.Where(group => group.Scenarios.Any(scenario => outcomes[scenario] is null)).ToList();
            var calls = asked.ConvertAll(group => Ask(group, point, token));
            await WaitOrLoseStragglers(asked, calls, token);
            foreach (var (group, call) in asked.Zip(calls))
            {
                if (await call is { } answer)
                {
                    Take(group, answer, outcomes);
                    found.AddRange(answer.Hints);
                }
            }
        }

        hints.AddRange(found.Where(knownHints.Add));
        Hints = hints;
        return outcomes;
    }

    // A lost worker's scenarios are spread over the rest, which stay warm. Only a newcomer makes all be dealt anew.
    private async Task Redeal(bool mayDealAnew, CancellationToken token)
    {
        foreach (var worker in dealtTo.Where(worker => worker.Lost.IsCompleted))
        {
            logger.WorkerLost(worker.Name, await worker.Lost);
            groups.FindAll(group => group.Worker == worker).ForEach(group => group.Close());
            groups.RemoveAll(group => group.Worker == worker);
            dealtTo = [.. dealtTo.Where(other => other != worker)];
        }

        var workers = await roster.WaitForWorkers(isFirst: groupsMade == 0, token);
        var hasNewcomer = workers.Except(dealtTo).Any();
        if (hasNewcomer && (mayDealAnew || dealtTo.Length == 0))
        {
            groups.ForEach(group => group.Close());
            groups.Clear();
            dealtTo = workers;
        }

        var homeless = order.Except(groups.SelectMany(group => group.Scenarios)).ToArray();
        var largest = Math.Max(1, AnswerBytes / (sizeof(double) * (pointLength + 1)));
        foreach (var shares in Dealer.Deal(homeless, dealtTo, largest).GroupBy(share => share.Worker, share => share.Scenarios))
        {
            var (worker, count) = (shares.Key, shares.Sum(share => share.Length));
            logger.WorkerUsed(worker.Name, count, worker.Threads);
            groups.AddRange(shares.Select(scenarios => new RemoteGroup(
                grains.GetGrain<IGroupGrain>((worker.Key with { Group = ++groupsMade }).ToString()), worker, scenarios)));
        }
    }

    private Task<RoundAnswer?> Ask(RemoteGroup group, byte[] point, CancellationToken token)
    {
        var request = new RoundRequest(round, group.Scenarios, point, [.. hints.Skip(group.HintsTold)], Precision);
        sentBytes += point.Length + (sizeof(int) * (request.Scenarios.Length + request.Hints.Length));
        return group.Ask(request, options.StallTimeout, token);
    }

    // A worker whose solver hangs still answers calls. It gives itself away by lagging far behind the others.
    private async Task WaitOrLoseStragglers(List<RemoteGroup> asked, List<Task<RoundAnswer?>> calls, CancellationToken token)
    {
        var (clock, all, slowest) = (Stopwatch.StartNew(), Task.WhenAll(calls), TimeSpan.Zero);
        var byWorker = asked.Zip(calls).ToLookup(pair => pair.First.Worker, pair => pair.Second);
        for (var finished = 0; ;)
        {
            await ((Task)all.WaitAsync(TimeSpan.FromMilliseconds(100), token))
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            token.ThrowIfCancellationRequested();
            if (all.IsCompleted)
            {
                return;
            }

            var done = byWorker.Where(worker =>
                worker.All(call => call is { IsCompletedSuccessfully: true, Result: not null })).ToList();
            (slowest, finished) = (done.Count > finished ? clock.Elapsed : slowest, done.Count);
            if (finished > 0 && clock.Elapsed > options.StallTimeout && clock.Elapsed > StragglerFactor * slowest)
            {
                byWorker.Except(done).ToList().ForEach(worker => worker.Key.Lose("it has fallen far behind the others"));
            }
        }
    }

    private void Take(RemoteGroup group, RoundAnswer answer, ScenarioOutcome[] outcomes)
    {
        if (answer.SolverError is { } error)
        {
            throw new SolverException($"On worker {group.Worker.Name}: {error}");
        }

        foreach (var outcome in Packing.UnpackOutcomes(answer.Outcomes, group.Scenarios, pointLength))
        {
            outcomes[outcome.Scenario] ??= outcome;
        }

        group.HintsTold = hints.Count;
        solvingSeconds += answer.Seconds;
        receivedBytes += answer.Outcomes.Length + (sizeof(int) * answer.Hints.Length);
    }
}
