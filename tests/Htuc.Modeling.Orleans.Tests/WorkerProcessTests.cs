using Htuc.Modeling.IO;

namespace Htuc.Modeling.Orleans.Tests;

public sealed class WorkerProcessTests : IDisposable
{
    private readonly TestCluster cluster = new();

    [Fact]
    public async Task Two_workers_with_no_other_service_match_the_small_optima_and_serve_the_tool()
    {
        var workers = await Task.WhenAll(cluster.StartWorker(), cluster.StartWorker());
        await using var connection = await cluster.Connect();

        foreach (var number in Enumerable.Range(0, 6))
        {
            string[] formulations = Environment.GetEnvironmentVariable("HTUC_FULL") == "1" ? ["SF1", "SF2", "SF3"] : ["SF3"];
            Array.ForEach(formulations, formulation => Cases.AssertOptimum(connection.Executor, $"small-{number}", formulation));
        }

        var output = Path.Combine(cluster.Folder, "result.json");
        var solve = cluster.Own(ChildProcess.Htuc(
            ["solve", Repository.Case("small-1"), "--hpf", "sf3", "--gap", "0", "--out", output, .. cluster.Arguments]));
        Assert.True(await solve.Exit() == 0, solve.Output);
        Assert.Equal(Cases.Optimum("small-1", "SF3"), ResultFile.Read(output).Objective.Value, 0.02);
        Assert.Contains("The cluster ran", solve.Output);

        // Each worker got each program once, and let go of it.
        foreach (var worker in workers)
        {
            var arrivals = worker.Output.Split('\n').Where(line => line.Contains("arrived")).ToList();
            Assert.NotEmpty(arrivals);
            Assert.Distinct(arrivals);
            await worker.Says("is freed", times: arrivals.Count);
            Assert.Contains("127.0.0.1", worker.Output);
            worker.Terminate();
            Assert.Equal(0, await worker.Exit());
        }
    }

    [Fact]
    public async Task With_no_worker_left_a_run_keeps_its_best_schedule_and_a_checkpoint_to_go_on_from()
    {
        var worker = await cluster.StartWorker();
        await using var connection = await cluster.Connect();
        var impatient = new OrleansExecutor(connection.Grains, cluster.Options with { WaitForWorkers = TimeSpan.FromSeconds(3) });
        var model = Cases.Read("small-0");
        var options = new SolveOptions
        {
            Gap = 0,
            Method = SolveMethod.Benders,
            Techniques = new() { RelaxedPhase = false },
            CheckpointPath = Path.Combine(cluster.Folder, "checkpoint"),
        };

        // A whole point is a schedule.
        var dying = new Tripwire(impatient, past => KillAt(past.Any(point => point.All(double.IsInteger)), worker));
        var stopped = model.SolveValid(options with { Executor = dying });

        Assert.Equal(SolveStatus.Failed, stopped.Status);
        Assert.Contains(stopped.Warnings, warning => warning.StartsWith("No worker is left", StringComparison.Ordinal));
        Assert.True(File.Exists(options.CheckpointPath));
        Assert.Equal(Cases.Optimum("small-0", "SF3"), model.SolveValid(options).Objective.Value, 0.02);
    }

    public void Dispose() => cluster.Dispose();

    private static void KillAt(bool now, ChildProcess worker)
    {
        if (now)
        {
            worker.Kill();
        }
    }
}
