using System.Collections.Concurrent;
using System.Diagnostics;
using Htuc.Modeling.Orleans.Protocol;
using Htuc.Modeling.Solvers;
using Microsoft.Extensions.Logging;

namespace Htuc.Modeling.Orleans.Client;

/// <summary>Keeps track of a run's workers in the background: finds them, sends each the program and renews its lease.</summary>
internal sealed class Roster : IAsyncDisposable
{
    private const int PartBytes = 1 << 20;

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(500), CallTimeout = TimeSpan.FromSeconds(3);

    private readonly Guid run = Guid.NewGuid();
    private readonly ConcurrentDictionary<string, Seat> seats = [];
    private readonly CancellationTokenSource closed = new();
    private readonly IGrainFactory grains;
    private readonly ProgramPart[] parts;
    private readonly OrleansExecutorOptions options;
    private readonly ILogger logger;
    private readonly Task watching;
    private volatile bool hasListed;

    public Roster(IGrainFactory grains, byte[] program, string[] techniquesOff, OrleansExecutorOptions options, ILogger logger)
    {
        (this.grains, this.options, this.logger) = (grains, options, logger);
        parts = [.. program.Chunk(PartBytes).Select((bytes, k) =>
            new ProgramPart(Greeting.ThisVersion, k * PartBytes, program.Length, bytes, techniquesOff))];
        watching = Task.Run(Watch);
    }

    private RemoteWorker[] Ready =>
        [.. seats.Values.Select(seat => seat.Worker).OfType<RemoteWorker>().Where(w => !w.Lost.IsCompleted).OrderBy(w => w.Name)];

    /// <summary>The workers that are ready, once there is one.</summary>
    /// <exception cref="SolverException">None came in time.</exception>
    public async Task<RemoteWorker[]> WaitForWorkers(bool isFirst, CancellationToken token)
    {
        var began = Stopwatch.GetTimestamp();
        while (true)
        {
            // Those that were there from the start get a moment to arrive together, which saves dealing twice.
            var waited = Stopwatch.GetElapsedTime(began);
            var isArriving = !hasListed || seats.Values.Any(seat => seat.IsNew);
            if (Ready is { Length: > 0 } ready && !(isFirst && isArriving && waited < CallTimeout))
            {
                return ready;
            }

            var isPatient = seats.Values.Any(seat => seat.IsLoading) || (isFirst && isArriving && waited < CallTimeout);
            if (waited > options.WaitForWorkers && !isPatient)
            {
                var reasons = seats.Where(seat => seat.Value.Reason is not null).Take(5)
                    .Select(seat => $" {RemoteWorker.NameOf(seat.Key)}: {seat.Value.Reason}.");
                throw new SolverException(FormattableString.Invariant(
                    $"No worker is left in the cluster, and none joined within {options.WaitForWorkers.TotalSeconds:G3} s.")
                    + string.Concat(reasons));
            }

            await Task.Delay(10, token);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await closed.CancelAsync();
        await watching;
        await Task.WhenAll(seats.Values.Select(seat => seat.Tending));

        // A worker that misses this frees the run when its lease ends.
        var closing = seats.Where(seat => seat.Value.IsListed).Select(seat => RunOn(seat.Key).Close());
        await Task.WhenAll(closing).WaitAsync(TimeSpan.FromSeconds(1)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        closed.Dispose();
    }

    private IRunGrain RunOn(string silo) => grains.GetGrain<IRunGrain>(new GrainKey(silo, run).ToString());

    private async Task Watch()
    {
        Task<string[]>? listing = null;
        for (var turn = 0; !closed.IsCancellationRequested; turn++)
        {
            // The key picks the gateway, so a stalled one is not asked each time.
            var key = turn % 16;
            listing ??= Task.Run(() => grains.GetGrain<IRosterGrain>(key).List().WaitAsync(CallTimeout));
            await ((Task)listing.WaitAsync(Pulse, closed.Token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (listing.IsCompletedSuccessfully)
            {
                TakeList(await listing);
            }

            listing = listing.IsCompleted ? null : listing;
            foreach (var (silo, seat) in seats)
            {
                Review(seat);
                seat.Tending = seat.IsListed && seat.Tending.IsCompleted ? Tend(silo, seat) : seat.Tending;
            }

            await Task.Delay(Pulse, closed.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void TakeList(string[] silos)
    {
        Array.ForEach(silos, silo => seats.TryAdd(silo, new Seat()));
        foreach (var (silo, seat) in seats)
        {
            seat.IsListed = silos.Contains(silo);
        }

        hasListed = true;
    }

    private void Review(Seat seat)
    {
        if (seat.Worker is not { } worker)
        {
            return;
        }

        if (!seat.IsListed || worker.Silence > options.StallTimeout)
        {
            worker.Lose(seat.IsListed ? "it has stopped answering" : "it has left the cluster");
        }

        if (worker.Lost.IsCompleted)
        {
            (seat.Worker, seat.Reason, seat.LostAt) = (null, worker.Lost.Result, Stopwatch.GetTimestamp());
            seat.Losses++;
        }
    }

    private async Task Tend(string silo, Seat seat)
    {
        try
        {
            var greeting = await RunOn(silo).Greet().WaitAsync(CallTimeout, closed.Token);
            if (seat.Worker is { } worker)
            {
                worker.Heard();
            }
            else if (greeting.Version != Greeting.ThisVersion)
            {
                Refuse(silo, seat, $"it is version {greeting.Version}, and this is {Greeting.ThisVersion}");
            }
            else if (greeting.Threads > 0 && MayReturn(seat))
            {
                // Only a first try keeps a run waiting beyond its patience.
                seat.IsLoading = seat.Loads++ == 0;
                foreach (var part in greeting.HasProgram ? [] : parts)
                {
                    await RunOn(silo).Load(part).WaitAsync(options.StallTimeout, closed.Token);
                }

                seat.Worker = new RemoteWorker(new GrainKey(silo, run), greeting.Threads);
            }
        }
        catch (Exception error)
        {
            // It is tried again at the next pulse, until its silence has lasted too long.
            seat.Reason ??= error is TimeoutException ? "it does not answer" : error.Message.TrimEnd('.');
        }
        finally
        {
            (seat.IsNew, seat.IsLoading) = (false, false);
        }
    }

    // A worker that keeps failing waits ever longer, so that it cannot hold up every round.
    private bool MayReturn(Seat seat) =>
        seat.Losses == 0
        || (seat.Losses <= 2 && Ready.Length == 0)
        || Stopwatch.GetElapsedTime(seat.LostAt) > options.StallTimeout * Math.Pow(2, Math.Min(seat.Losses, 10));

    private void Refuse(string silo, Seat seat, string reason)
    {
        if (seat.Reason != reason)
        {
            logger.WorkerRefused(RemoteWorker.NameOf(silo), seat.Reason = reason);
        }
    }

    /// <summary>What is known of one silo.</summary>
    private sealed class Seat
    {
        public RemoteWorker? Worker { get; set; }

        public Task Tending { get; set; } = Task.CompletedTask;

        public bool IsListed { get; set; }

        public bool IsNew { get; set; } = true;

        public bool IsLoading { get; set; }

        /// <summary>Why it is not in use.</summary>
        public string? Reason { get; set; }

        public int Loads { get; set; }

        public int Losses { get; set; }

        public long LostAt { get; set; }
    }
}
