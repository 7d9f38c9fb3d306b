using Htuc.Modeling.Analysis;
using Htuc.Modeling.Tests.Optima;

namespace Htuc.Modeling.Tests.Analysis;

public sealed class RollingHorizonTests
{
    private static readonly SolveOptions Quick = new() { Gap = 0.05 };

    [Theory]
    [InlineData("count", 1.5, 0)]
    [InlineData("count", 30, 4)]
    [InlineData("df4", 3, 0)]
    [InlineData("df5", 2.25, 6)]
    public void Three_days_join_into_one_valid_schedule(string formulation, double travelHours, int lookAheadHours)
    {
        var model = ThreeDays(travelHours).ToBuilder().WithFormulation(HpfFormulation.FromName(formulation)).Build();
        var run = RollingHorizon.Solve(model, new() { LookAhead = Hours(lookAheadHours), Solve = Quick });

        Assert.Equal([0, 24, 48], run.Steps.Select(step => step.FirstPeriod));
        Assert.Equal((SolveStatus.Feasible, 72, null), (run.Schedule.Status, run.Schedule.Periods, run.Schedule.LowerBound));
        Assert.True(run.Schedule.Dispatch()[model.HydroPlants[0]].TurbinedM3PerS.Take(20..24).Sum() > 0);
        run.Schedule.CheckedAgainst(model);
    }

    [Fact]
    public void Plans_hedge_against_scenarios_and_the_state_follows_what_came_true()
    {
        var model = ThreeDays(1.5).ToBuilder().WithFormulation(HpfFormulation.PlantContinuous).Build();
        Scenario Wet(double inflow) => Scenario.Builder($"{inflow}").WithInflow(model.HydroPlants[0], inflow).Build();
        (model, var actual) = (model.ToBuilder().WithScenarios(Wet(20), Wet(60)).Build(), Wet(75));

        var run = RollingHorizon.Solve(model, new() { Actual = actual, Solve = Quick });

        Assert.All(run.Steps, step => Assert.Equal((2, "75"), (step.Plan.Dispatches.Count, step.Outcome.Dispatch().Name)));
        Assert.True(run.Schedule.CheckedAgainst(model.ForScenario(actual)).HasSchedule);
    }

    [Fact]
    public void On_random_systems_a_joined_schedule_is_valid_and_full_foresight_loses_nothing()
    {
        var (joined, exact) = (0, new SolveOptions { Gap = 1e-8 });
        foreach (var model in Enumerable.Range(0, 40).Select(seed => RandomSystem.Of(seed).Deterministic()).Where(CanRoll))
        {
            var options = new RollingOptions { Step = model.Horizon.PeriodLength, Solve = exact };
            joined += RollingHorizon.Solve(model, options).Schedule.CheckedAgainst(model).HasSchedule ? 1 : 0;
            var foreseen = RollingHorizon.Solve(model, options with { LookAhead = Hours(100) }).Schedule.CheckedAgainst(model);
            Assert.Equal(model.Solve(exact).Objective ?? -1, foreseen.Objective ?? -1, 0.05);
        }

        Assert.True(joined >= 8);

        static bool CanRoll(HtucModel model) =>
            model.Horizon.Periods > 1
                && model.HydroPlants.All(plant => plant.UnitGroups.All(group => group.MaxStartups is null or 0));
    }

    [Fact]
    public void A_state_holds_hours_power_volumes_and_water_in_transit()
    {
        var model = HandSchedule.Model();
        var result = HandSchedule.Result(model);
        var plain = model.ToBuilder().Replace(model.ThermalUnits[0], model.ThermalUnits[0].ToBuilder().WithMustRun(0).Build())
            .Build();

        var next = SystemState.After(model, result, 3, "usual").ApplyTo(plain);

        var (coal, upper) = (next.ThermalUnits[0], next.HydroPlants[0]);
        Assert.Equal((UnitState.On(Hours(3)), 40, 9.784), (coal.Initial, coal.InitialPowerMw, upper.Reservoir.InitialHm3));
        Assert.Equal([UnitState.On(Hours(3)), UnitState.Off(Hours(1))], upper.UnitGroups[0].InitialUnits);
        Assert.Equal([80, 50], upper.PriorOutflowsM3PerS.ToArray(2));
        Assert.Equal(
            [20, 80], SystemState.After(model, result, 1, "usual").ApplyTo(plain).HydroPlants[0].PriorOutflowsM3PerS.ToArray(2));
        Assert.Contains("Name the scenario", Assert.Throws<ArgumentException>(() => SystemState.After(model, result)).Message);
    }

    [Fact]
    public void A_unit_committed_at_zero_power_is_still_on_the_next_day()
    {
        var unit = ThermalUnit.Builder("idle").At(new Bus("city") { Load = [10, 0] }).WithPower(0, 50)
            .WithCosts(1, 5, perStart: 99)
            .WithMinimumTimes(Hours(3), Hours(1)).Build();
        var model = HtucModel.Builder(Horizon.Hourly(2)).Add(unit).Build();
        var next = SystemState.After(model, model.SolveChecked()).ApplyTo(model);
        Assert.Equal((UnitState.On(Hours(2)), 0), (next.ThermalUnits[0].Initial, next.ThermalUnits[0].InitialPowerMw));
        Assert.Equal(10 + 5, next.SolveChecked().Objective.Value, 1e-6);
    }

    [Fact]
    public void A_step_that_runs_into_an_outage_ends_the_run_and_says_why()
    {
        var unit = ThermalUnit.Builder("coal").At(new Bus("city") { Load = 10, DeficitCostPerMwh = 100 }).WithPower(0, 50)
            .WithMinimumTimes(Hours(2), Hours(1)).WithAvailability([1, 0, 1]).Build();
        var run = RollingHorizon.Solve(HtucModel.Builder(Horizon.Hourly(3)).Add(unit).Build(), new() { Step = Hours(1) });
        Assert.Equal((SolveStatus.Infeasible, false, 2), (run.Schedule.Status, run.Schedule.HasSchedule, run.Steps.Count));
        Assert.Contains(run.Schedule.Warnings, warning => warning.Contains("'coal'") && warning.Contains("look-ahead"));
    }

    [Fact]
    public void A_step_in_which_a_unit_could_not_start_is_still_solved()
    {
        var unit = ThermalUnit.Builder("coal").At(new Bus("city") { Load = 30 }).WithPower([10, 25], 50).WithCosts(2)
            .WithStartAndStopLimits(20, 20).WithInitialState(UnitState.On(Hours(1)), 30).Build();
        var model = HtucModel.Builder(Horizon.Hourly(2)).Add(unit).Build();
        var run = RollingHorizon.Solve(model, new() { Step = Hours(1) });
        Assert.Equal(2 * 30 * 2, run.Schedule.CheckedAgainst(model).Objective.Value, 1e-6);
    }

    [Theory]
    [InlineData(12, "start window")]
    [InlineData(0, "whole periods")]
    [InlineData(24.5, "whole periods")]
    public void A_step_that_does_not_fit_is_refused(double hours, string message) => Assert.Contains(
        message,
        Assert.Throws<ArgumentException>(() => RollingHorizon.Solve(ThreeDays(1), new() { Step = Hours(hours) })).Message);

    internal static HtucModel ThreeDays(double travelHours)
    {
        double[] load = [.. Enumerable.Range(0, 72).Select(t => 150 + 70 * Math.Cos((t - 22) * Math.PI / 12) + t / 3)];
        var city = new Bus("city") { Load = load, DeficitCostPerMwh = 500 };
        var coal = ThermalUnit.Builder("coal").At(city).WithPower(40, 110).WithCosts(12, 200, 300, 20).WithRamps(25, 25)
            .WithMinimumTimes(Hours(7), Hours(5)).Build();
        var gas = ThermalUnit.Builder("gas").At(city).WithPower(0, 80).WithCosts(45).Build();
        var turbine = new Turbine { MinFlowM3PerS = 15, MaxFlowM3PerS = 35, MaxPowerMw = 30, Efficiency = [0.7, 0.015, -0.0003] };
        var lower = Plant("lower", 0.5, 1.5).WithInflow(5).Build();
        var upper = Plant("upper", 10, 30).WithInflow(40).FlowsInto(lower, Hours(travelHours), [10, 20, 30]).Build();
        return HtucModel.Builder(Horizon.Hourly(72)).Add(coal, gas).Add(upper, lower)
            .WithFutureCost(FutureCostFunction.Builder().AddCut(200_000, (upper, 7000), (lower, 4500)).Build()).Build();

        HydroPlantBuilder Plant(string name, double minHm3, double maxHm3) => HydroPlant.Builder(name).At(city)
            .WithReservoir(minHm3, maxHm3, (minHm3 + maxHm3) / 2).WithForebay(180, 0.5, -0.004).WithTailrace(100, 0.02)
            .WithUnits(
                2, turbine, units => units.WithMinimumTimes(Hours(4), Hours(3)).WithMaxStartups(1, Hours(24)).WithStartupCost(9));
    }

    private static TimeSpan Hours(double hours) => TimeSpan.FromHours(hours);
}
