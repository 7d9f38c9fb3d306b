namespace Htuc.Modeling.Orleans.Tests;

/// <summary>A 46-bus run on two worker processes, of which the first fails in the third round.</summary>
public abstract class FaultTests : IDisposable
{
    private protected TestCluster Cluster { get; } = new();

    public void Dispose()
    {
        Cluster.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected async Task<ChildProcess> SolveDespite(Action<ChildProcess> fault)
    {
        var first = await Cluster.StartWorker();
        await Cluster.StartWorker();
        await using var connection = await Cluster.Connect();
        var striking = Task.CompletedTask;
        var executor = new Tripwire(connection.Executor, round =>
            striking = round == 3 ? Task.Delay(10).ContinueWith(_ => fault(first), TaskScheduler.Default) : striking);

        var result = Cases.Read("south46-40").SolveValid(new() { Executor = executor });

        // The optimum of this case under SF3 lies from 1,458,098.02 to 1,458,635.66.
        await striking;
        TestContext.Current.TestOutputHelper.WriteLine($"{Cluster.Log}\n{result.LowerBound:F2} to {result.Objective:F2}");
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.InRange(result.Objective.Value, 1_458_098.02 * (1 - 1e-6), 1_458_635.66 / 0.995);
        Assert.InRange(result.LowerBound.Value, 1_458_098.02 * 0.995, 1_458_635.66 * (1 + 1e-6));
        Assert.Contains($"Worker {first.Output.Split(' ')[1]} is lost", Cluster.Log);
        return first;
    }
}

public sealed class KilledWorkerTests : FaultTests
{
    [Fact]
    public Task A_worker_killed_outright_leaves_the_result_in_its_bracket() => SolveDespite(worker => worker.Kill());
}

public sealed class PausedWorkerTests : FaultTests
{
    [Fact]
    public async Task A_paused_worker_leaves_the_result_in_its_bracket_and_joins_again_when_it_wakes()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
        var paused = await SolveDespite(worker => worker.Pause());

        paused.Resume();

        await paused.Says("is ready", times: 2);
    }
}
