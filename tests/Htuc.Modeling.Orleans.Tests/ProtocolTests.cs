using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;
using Htuc.Modeling.Orleans.Client;
using Htuc.Modeling.Orleans.Protocol;
using Htuc.Modeling.Orleans.Worker;
using Microsoft.Extensions.DependencyInjection;

namespace Htuc.Modeling.Orleans.Tests;

public sealed class ProtocolTests
{
    [Fact]
    public async Task A_worker_bears_repeated_and_stale_calls_and_frees_an_abandoned_run()
    {
        var (program, points) = Cases.Small();
        using var cluster = new TestCluster();
        var solver = new GatedSolver();
        await using var worker = await cluster.StartWorkerHere(new() { Solver = solver, Lease = TimeSpan.FromSeconds(5) });
        Thread solving = null;
        solver.BeforeModel = () => solving = Thread.CurrentThread;
        var grains = worker.Services.GetRequiredService<IGrainFactory>();
        var key = new GrainKey(Assert.Single(await grains.GetGrain<IRosterGrain>(0).List()), Guid.NewGuid());
        var (run, group) = (grains.GetGrain<IRunGrain>($"{key}"), grains.GetGrain<IGroupGrain>($"{key with { Group = 1 }}"));
        var bytes = ProgramBytes.Write(program);
        ProgramPart Part(Range range) => new(Greeting.ThisVersion, range.Start.Value, bytes.Length, bytes[range], []);
        async Task<RoundAnswer> Ask(long round, int point) =>
            await run.Greet() is { HasProgram: true }
                && await group.Evaluate(new(round, [0, 1, 2], Packing.Pack(points[point]), [])) is { } answer
                ? answer
                : await Ask(round, point);

        await Assert.ThrowsAsync<InvalidOperationException>(() => run.Load(Part(..) with { Version = "other" }));
        foreach (var range in (Range[])[0..100, 0..100, 100.., 0..100])
        {
            await run.Load(Part(range));
        }

        Assert.True((await run.Greet()).HasProgram);
        var (first, second) = (await Ask(1, 0), await Ask(2, 1));
        Assert.NotEqual(first.Outcomes, second.Outcomes);
        Assert.Equal(second.Seconds, (await Ask(2, 1)).Seconds);
        await Assert.ThrowsAsync<InvalidOperationException>(() => Ask(1, 0));
        Cases.AssertAsLocal(program, points[1], Packing.UnpackOutcomes(second.Outcomes, [0, 1, 2], points[1].Count));

        await Eventually.True(() => !solving.IsAlive, () => "An abandoned run's thread lives on.");
        Assert.Empty(worker.Services.GetRequiredService<WorkerState>().Runs);
    }

    [Fact]
    public async Task An_answer_to_another_round_is_never_taken()
    {
        var worker = new RemoteWorker(new("worker", Guid.Empty), 1);
        var group = new RemoteGroup(new StuckInRoundOne(), worker, [0]);

        Assert.Null(await group.Ask(new(2, [0], [], []), Eventually.Patience, TestContext.Current.CancellationToken));
        Assert.Equal("It answered another round", await worker.Lost);
    }

    [Fact]
    public void Outcomes_come_back_to_the_last_bit_and_only_for_their_own_scenarios()
    {
        var random = new Random(5);
        double[] kinds = [0, 1, -1, Math.PI, 1e-300, 1 + 2e-16, double.MaxValue];
        foreach (var length in Enumerable.Range(0, 12))
        {
            Cut Any() => new(random.NextDouble(), random.GetItems(kinds, length));
            ScenarioOutcome[] sent =
                [new(7) { Cost = -2.5, FutureCost = 0.1, DeficitMwh = 3, OptimalityCut = Any() },
                    new(3) { FeasibilityCuts = [Any(), Any()] }];
            static double?[] Numbers(ScenarioOutcome o) =>
            [
                o.Scenario, o.Cost, o.FutureCost, o.DeficitMwh,
                .. o.FeasibilityCuts.Prepend(o.OptimalityCut)
                    .SelectMany(cut => (double?[])[cut?.Constant, .. cut?.Gradient.ToArray() ?? []]),
            ];

            Assert.Equal(sent.Select(Numbers), Packing.UnpackOutcomes(Packing.Pack(sent), [7, 3], length).Select(Numbers));
            Assert.Throws<InvalidDataException>(() => Packing.UnpackOutcomes(Packing.Pack(sent), [7, 4], length));
        }
    }

    [Theory]
    [InlineData(1000, 100, 300, 600)]
    [InlineData(4, 0, 1, 3)]
    public void Scenarios_are_dealt_once_each_in_proportion_to_threads(int count, params int[] expected)
    {
        RemoteWorker[] workers = [.. ((int[])[1, 3, 6]).Select(threads => new RemoteWorker(new("worker", Guid.Empty), threads))];

        var shares = Dealer.Deal([.. Enumerable.Range(0, count)], workers, largest: 30).ToList();

        Assert.Equal(Enumerable.Range(0, count), shares.SelectMany(share => share.Scenarios).Order());
        Assert.Equal(expected,
            workers.Select(worker => shares.Where(share => share.Worker == worker).Sum(share => share.Scenarios.Length)));
        Assert.All(shares, share => Assert.InRange(share.Scenarios.Length, 1, 30));
    }

    [Fact]
    public void The_core_library_knows_nothing_of_orleans() => Assert.DoesNotContain(
        typeof(HtucModel).Assembly.GetReferencedAssemblies(), name => name.Name.Contains("Orleans", StringComparison.Ordinal));

    private sealed class StuckInRoundOne : IGroupGrain
    {
        public Task<RoundAnswer> Evaluate(RoundRequest request) => Task.FromResult(new RoundAnswer(1, [], [], 0));

        public Task Close() => Task.CompletedTask;
    }
}
