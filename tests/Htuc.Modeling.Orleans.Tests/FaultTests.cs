namespace Htuc.Modeling.Orleans.Tests;

public sealed class FaultTests
{
    [Fact]
    public async Task A_worker_killed_and_another_paused_in_mid_round_leave_a_46_bus_result_in_its_bracket()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signal to pause a process.");
        using var cluster = new TestCluster();
        var killed = await cluster.StartWorker();
        ChildProcess[] workers = [killed, .. await Task.WhenAll(cluster.StartWorker(), cluster.StartWorker())];
        var paused = workers[1];
        await using var connection = await cluster.Connect();
        bool Logged(ChildProcess worker, string what) => cluster.Log.Contains($"Worker {worker.Output.Split(' ')[1]} {what}");
        static Task Soon(Action fault) => Task.Delay(10).ContinueWith(_ => fault(), TaskScheduler.Default);
        Task killing = null, pausing = null;
        var executor = new Tripwire(connection.Executor, _ =>
        {
            killing ??= workers.All(worker => Logged(worker, "takes")) ? Soon(killed.Kill) : null;
            pausing ??= Logged(killed, "is lost") ? Soon(paused.Pause) : null;
        });

        var result = Cases.Read("south46-40").SolveValid(new() { Executor = executor });

        TestContext.Current.TestOutputHelper.WriteLine($"{cluster.Log}\n{result.LowerBound:F2} to {result.Objective:F2}");
        Assert.True(Logged(killed, "is lost") && Logged(paused, "is lost"));
        Assert.Equal(SolveStatus.Optimal, result.Status);

        // The optimum of this case under SF3 lies from 1,458,098.02 to 1,458,635.66.
        Assert.InRange(result.Objective.Value, 1_458_098.02 * (1 - 1e-6), 1_458_635.66 / 0.995);
        Assert.InRange(result.LowerBound.Value, 1_458_098.02 * 0.995, 1_458_635.66 * (1 + 1e-6));

        // It wakes to find itself declared dead, and joins again.
        var members = Hosting.FolderMembership.Of(cluster.Settings);
        await Eventually.True(() => members.GetGateways().Result.Count == 1, () => "The faulty workers are still listed.");
        paused.Resume();
        await paused.Says("is ready", times: 2);
    }
}
