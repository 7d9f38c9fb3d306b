using Htuc.Modeling.Decomposition;
using Microsoft.Extensions.Logging;

namespace Htuc.Modeling.Tests.Solves;

public sealed class StoppingTests
{
    private static readonly HtucModel Model = ReferenceOptima.Model("small-0", "SCOUNT");
    private static readonly double Optimum = ReferenceOptima.Of("small-0", "SCOUNT");

    public static TheoryData<string, SolveOptions> BadOptions => new()
    {
        { "Gap", new() { Gap = -0.1 } },
        { "Gap", new() { Gap = 5 } },
        { "Gap", new() { Gap = double.NaN } },
        { "AbsoluteGap", new() { AbsoluteGap = double.PositiveInfinity } },
        { "ImmediateGap", new() { ImmediateGap = -1 } },
        { "TimeLimit", new() { TimeLimit = TimeSpan.FromSeconds(-1) } },
        { "IterationLimit", new() { IterationLimit = 0 } },
        { "Threads", new() { Threads = 0 } },
        { "CutGroups", new() { CutGroups = 0 } },
        { "Method", new() { Method = (SolveMethod)9 } },
        { "Solver", new() { Solver = null } },
        { "CheckpointPath", new() { CheckpointPath = " " } },
    };

    [Theory]
    [MemberData(nameof(BadOptions), DisableDiscoveryEnumeration = true)]
    public void A_bad_option_is_named(string option, SolveOptions options) =>
        Assert.StartsWith($"The option {option} is", Assert.Throws<ArgumentException>(() => Model.Solve(options)).Message);

    [Theory]
    [InlineData(SolveMethod.Extensive)]
    [InlineData(SolveMethod.Benders)]
    public void Cancelling_keeps_the_schedule_and_its_bound(SolveMethod method)
    {
        using var cancel = new CancellationTokenSource();
        var watcher = new Watcher(progress => (progress.Gap is null ? null : cancel)?.Cancel());

        var result = Model.Solve(ReferenceOptima.Exact with { Method = method }, watcher, cancel.Token).CheckedAgainst(Model);

        AssertStopped(SolveStatus.Cancelled, result);
    }

    [Theory]
    [InlineData(SolveMethod.Extensive)]
    [InlineData(SolveMethod.Benders)]
    public void An_iteration_limit_keeps_the_schedule_and_its_bound(SolveMethod method)
    {
        var options = ReferenceOptima.Exact with { Method = method };
        var loose = Model.SolveChecked(options with { Gap = 0.2 });
        var limit = loose.Statistics.Iterations;

        var result = Model.SolveChecked(options with { IterationLimit = limit, StartFrom = loose.Commitment });

        AssertStopped(SolveStatus.IterationLimit, result);
        Assert.Equal(limit, result.Statistics.Iterations);
    }

    [Fact]
    public void A_time_limit_keeps_the_schedule_and_its_bound()
    {
        // The run is held past its limit once it has a schedule. A machine too slow to get that far gets more time.
        for (var limit = TimeSpan.FromSeconds(1); ; limit *= 3)
        {
            var watcher = new Watcher(progress => Thread.Sleep(
                progress.Gap is not null && progress.Elapsed < limit ? limit - progress.Elapsed + limit / 4 : TimeSpan.Zero));
            var result = Model.Solve(ReferenceOptima.Exact with { Method = SolveMethod.Benders, TimeLimit = limit }, watcher);
            if (result.Gap is not null || result.Status != SolveStatus.TimeLimit)
            {
                AssertStopped(SolveStatus.TimeLimit, result.CheckedAgainst(Model));
                return;
            }
        }
    }

    [Theory]
    [InlineData(SolveMethod.Extensive)]
    [InlineData(SolveMethod.Benders)]
    public void A_run_that_is_stopped_at_once_claims_nothing(SolveMethod method)
    {
        var cancelled = Model.Solve(new() { Method = method }, cancellationToken: new(canceled: true));
        var late = Model.Solve(new() { Method = method, TimeLimit = TimeSpan.Zero });

        Assert.Equal((SolveStatus.Cancelled, false, null), (cancelled.Status, cancelled.HasSchedule, cancelled.Gap));
        Assert.Equal((SolveStatus.TimeLimit, false, null), (late.Status, late.HasSchedule, late.Gap));
    }

    [Theory]
    [InlineData(SolveMethod.Extensive)]
    [InlineData(SolveMethod.Benders)]
    public void Each_kind_of_gap_is_proved(SolveMethod method)
    {
        var absolute = Model.SolveChecked(new() { Method = method, AbsoluteGap = 150 });
        var immediate = Model.SolveChecked(new() { Method = method, ImmediateGap = 0.02 });

        Assert.InRange((absolute.Objective - absolute.LowerBound).Value, 0, 150.1);
        Assert.InRange(immediate.ImmediateGap.Value, 0, 0.02001);
        Assert.All([absolute, immediate], result => ReferenceOptima.AssertBracketed(result, Optimum));
    }

    [Fact]
    public async Task Progress_and_the_log_follow_the_run()
    {
        var (heard, log) = (new List<SolveProgress>(), new Journal());
        var benders = new BendersDecomposition(new() { Gap = 0.05, Logger = log });

        var result = (await benders.SolveAsync(Model, new Watcher(heard.Add))).CheckedAgainst(Model);

        Assert.Equal("benders", result.Method);
        Assert.Subset(heard.ToHashSet(), result.History.ToHashSet());
        Assert.Equal(result.Objective.Value, heard[^1].UpperBound.Value, 1e-3);
        Assert.StartsWith($"Iteration {result.Statistics.Iterations} ", log.Lines[^1]);
    }

    private static void AssertStopped(SolveStatus status, SolveResult result)
    {
        Assert.Equal(status, result.Status);
        Assert.Equal(3, result.Dispatches.Count);
        Assert.InRange(Optimum, result.LowerBound.Value - 0.05, result.Objective.Value + 0.05);
    }

    private sealed class Journal : ILogger
    {
        public List<string> Lines { get; } = [];

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Lines.Add(formatter(state, exception));
    }
}
