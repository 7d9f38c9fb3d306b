using Htuc.Modeling.Analysis;

namespace Htuc.Modeling.Tests.Docs;

public sealed class RollingHorizonSnippets
{
    private static readonly ThermalUnit Coal =
        ThermalUnit.Builder("coal").At(new Bus("city") { Load = 50 }).WithPower(10, 100).WithCosts(2, perStart: 300).Build();

    [Fact]
    public void A_state_is_carried()
    {
        var today = HtucModel.Builder(Horizon.Hourly(36)).Add(Coal).Build();
        var tomorrow = today;

        #region carry
        var state = SystemState.After(today, today.Solve(), periods: 24);
        var next = state.ApplyTo(tomorrow).Solve();
        #endregion

        Assert.Equal(36 * 100, next.Objective.Value, 1e-6);
    }

    [Fact]
    public void A_week_is_rolled()
    {
        var week = HtucModel.Builder(Horizon.Hourly(168)).Add(Coal).Build();

        #region roll
        var run = RollingHorizon.Solve(week, new() { Step = TimeSpan.FromHours(24), LookAhead = TimeSpan.FromHours(12) });
        SolveResult joined = run.Schedule;
        var violations = ScheduleValidator.Validate(week, joined);
        #endregion

        Assert.Empty(violations);
        Assert.Equal(168 * 100 + 300, joined.Objective.Value, 1e-6);
    }
}
