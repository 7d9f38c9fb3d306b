using System.Net;
using System.Net.Sockets;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.Orleans.Worker;
using Htuc.Modeling.Solvers;
using Microsoft.Extensions.DependencyInjection;

namespace Htuc.Modeling.Orleans.Tests;

/// <summary>Runs on silos inside the test's process, where it can steer their solvers.</summary>
public sealed class SessionTests : IDisposable
{
    private readonly TestCluster cluster = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_worker_that_joins_gets_a_share_by_its_threads_and_solves_off_the_scheduler()
    {
        var (program, points) = Cases.Small();
        var (solver, threads) = (new GatedSolver(), new System.Collections.Concurrent.ConcurrentBag<Thread>());
        await using var first = await cluster.StartWorkerHere(new() { Threads = 1 });
        await using var connection = await cluster.Connect();
        using var session = connection.Executor.Open(program, new());
        Cases.AssertAsLocal(program, points[0], session.Evaluate(points[0], Token));

        await using var second = await cluster.StartWorkerHere(new() { Threads = 2, Solver = solver });
        solver.BeforeModel = () => threads.Add(Thread.CurrentThread);
        await Eventually.True(() => session.Evaluate(points[0], Token).Count == 3 && !threads.IsEmpty, () => cluster.Log);

        Cases.AssertAsLocal(program, points[1], session.Evaluate(points[1], Token));
        Assert.Contains($"{first.Endpoint} takes 1 scenarios", cluster.Log);
        Assert.Contains($"{second.Endpoint} takes 2 scenarios", cluster.Log);
        Assert.Equal(2, threads.Distinct().Count(thread => thread is { Name: "Htuc solver" }));

        session.Dispose();
        await Eventually.True(() => threads.All(thread => !thread.IsAlive), () => "A finished run's threads live on.");
        Assert.Empty(second.Services.GetRequiredService<WorkerState>().Runs);
    }

    [Fact]
    public async Task A_hung_solver_loses_its_scenarios_and_its_late_answer_is_never_used()
    {
        var (program, points) = Cases.Small();
        using var gate = new ManualResetEventSlim();
        var solver = new GatedSolver();
        await using var sound = await cluster.StartWorkerHere(new() { Threads = 1 });
        await using var hung = await cluster.StartWorkerHere(new() { Threads = 1, Solver = solver });
        await using var connection = await cluster.Connect(cluster.Options with { StallTimeout = TimeSpan.FromSeconds(4) });
        solver.BeforeModel = () => gate.Wait(Eventually.Patience);
        using var session = connection.Executor.Open(program, new());

        await Eventually.True(
            () => session.Evaluate(points[0], Token).Count == 3 && cluster.Log.Contains($"{hung.Endpoint} is lost"),
            () => cluster.Log);
        gate.Set();

        Cases.AssertAsLocal(program, points[1], session.Evaluate(points[1], Token));
        Cases.AssertAsLocal(program, points[0], session.Evaluate(points[0], Token));
    }

    [Fact]
    public async Task Cancellation_and_a_solvers_error_reach_the_caller_and_users_rules_reach_the_worker()
    {
        var (program, points) = Cases.Small();
        var solver = new GatedSolver();
        await using var worker = await cluster.StartWorkerHere(new() { Threads = 1, Solver = solver });
        await using var connection = await cluster.Connect();
        using var cancel = new CancellationTokenSource();
        using var session = connection.Executor.Open(program, new());

        solver.BeforeModel = () => throw new SolverException("No licence.");
        Assert.Equal($"On worker {worker.Endpoint}: No licence.",
            Assert.Throws<SolverException>(() => session.Evaluate(points[0], Token)).Message);

        solver.BeforeModel = cancel.Cancel;
        Assert.ThrowsAny<OperationCanceledException>(() => session.Evaluate(points[0], cancel.Token));
        Cases.AssertAsLocal(program, points[1], session.Evaluate(points[1], Token));

        var ruled = Cases.Read("small-0").ToBuilder()
            .AddRule(m =>
                m.SecondStage.Add("quiet", m.Model.HydroPlants[0], 2, m.PowerMw(m.Model.HydroPlants[0], 2) <= 1)).Build();
        var extensive = ruled.Solve(new() { Gap = 0, Method = SolveMethod.Extensive }, null, Token).Objective.Value;
        Assert.True(extensive > Cases.Optimum("small-0", "SF3") + 1);
        Assert.Equal(extensive, ruled.SolveValid(new() { Gap = 0, Executor = connection.Executor }).Objective.Value, 0.02);
    }

    [Fact]
    public async Task Out_of_sample_evaluation_runs_on_the_workers_and_agrees_with_a_dispatch()
    {
        await using var worker = await cluster.StartWorkerHere(new());
        await using var connection = await cluster.Connect();
        var model = Cases.Read("small-5");
        var commitment = model.Deterministic().SolveValid(new()).Commitment;
        var dispatched = model.SolveValid(new() { FixedCommitment = commitment });

        var sample = OutOfSample.Evaluate(model, commitment, model.Scenarios, new() { Executor = connection.Executor }, Token);

        Assert.Contains("The cluster ran 1 rounds", cluster.Log);
        Assert.Equal(dispatched.Objective.Value, sample.Outcomes.Sum(outcome => outcome.Probability * outcome.Cost.Value), 1e-3);
    }

    [Fact]
    public async Task A_worker_of_another_version_is_refused_with_both_versions_named()
    {
        var (program, points) = Cases.Small();
        await using var worker = await cluster.StartWorkerHere(new() { Version = "0.0.1+old" });
        await using var connection = await cluster.Connect();
        using var session =
            new OrleansExecutor(connection.Grains, cluster.Options with { WaitForWorkers = TimeSpan.Zero }).Open(program, new());
        await Eventually.True(() => cluster.Log.Contains("is not used"), () => cluster.Log);

        var error = Assert.Throws<SolverException>(() => session.Evaluate(points[0], Token));

        Assert.Contains($"it is version 0.0.1+old, and this is {Protocol.Greeting.ThisVersion}", error.Message);
    }

    [Fact]
    public async Task A_port_in_use_a_silent_redis_and_an_empty_cluster_are_plain_errors()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;
        async Task<string> Message(Func<Task> start) => (await Assert.ThrowsAsync<IOException>(start)).Message;

        Assert.Contains(
            "cannot listen", await Message(() => ClusterWorker.StartAsync(cluster.Settings, null, new() { Port = port })));
        Assert.Contains("htuc worker", await Message(() => cluster.Connect(new() { WaitForWorkers = TimeSpan.Zero })));
        Assert.Equal(
            $"Redis at 127.0.0.1:{port} cannot be reached, or has refused the password.",
            await Message(() =>
                ClusterConnection.ConnectAsync(new() { Redis = $"127.0.0.1:{port},password=p,connectTimeout=300" })));
    }

    public void Dispose() => cluster.Dispose();
}
