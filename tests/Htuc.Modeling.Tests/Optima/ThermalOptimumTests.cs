using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

public class ThermalOptimumTests
{
    private static readonly Bus Fifty = Town(50);

    [Theory]
    [InlineData(2.2, 1, "110000", 3000 + 2 * 400)]
    [InlineData(2, 0.25, "111100", 750 + 4 * 100)]
    public void What_is_left_of_an_up_time_is_rounded_up_to_periods(
        double upHours, double periodHours, string states, double cost)
    {
        var dear = Dear(Fifty, 10).WithMinimumTimes(Hours(upHours), default).WithInitialState(UnitState.On(Hours(1)));

        Day(6, Cheap(Fifty), dear).WithHorizon(new(6, Hours(periodHours)))
            .Costs(cost, result => Assert.Equal(states, result.States("dear town")));
    }

    [Fact]
    public void A_down_time_that_begins_near_the_end_holds_to_the_end()
    {
        var town = Town([50, 50, 50, 0, 50, 50]);

        Day(6, Cheap(town, 10).WithMinimumTimes(default, Hours(6)), Dear(town))
            .Costs(3 * 500 + 2 * 2500, result => Assert.Equal("111000", result.States("cheap")));
    }

    [Theory]
    [InlineData(50, "111", 1500)]
    [InlineData(0, "001", 2500 + 500)]
    public void An_up_time_may_outlast_the_horizon(double middleLoad, string states, double cost)
    {
        var town = Town([50, middleLoad, 50]);

        Day(3, Cheap(town, 10).WithMinimumTimes(Hours(100), default), Dear(town))
            .Costs(cost, result => Assert.Equal(states, result.States("cheap")));
    }

    [Fact]
    public void A_startup_limit_holds_without_a_ramp() =>
        Day(2, Cheap(Fifty, 10).WithStartAndStopLimits(30, null), Dear(Fifty)).Costs(300 + 1000 + 500);

    [Fact]
    public void One_unit_s_ramp_leaves_the_other_free()
    {
        var town = Town([20, 100, 20]);

        Day(3, Cheap(town).WithRamps(10, 10).WithInitialState(UnitState.On(), 20), Dear(town))
            .Costs(700 + 3500, result => result.Dispatch().ThermalUnits["dear town"].PowerMw.AreNear(0, 70, 0));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_flat_hour_has_the_same_cost_and_price_however_it_is_cut(int periods) =>
        Day(1, Cheap(Fifty, 10).WithCosts(20, perHourOn: 100, perStart: 30), Dear(Fifty))
            .WithHorizon(new(periods, Hours(1.0 / periods)))
            .Costs(1130, result => result.Dispatch()[Fifty].PricePerMwh.AreNear([.. Enumerable.Repeat(20.0, periods)]));

    [Fact]
    public void A_ramp_is_per_hour_and_not_per_period()
    {
        var town = Town(100);

        Day(4, Cheap(town).WithRamps(60, 60).WithInitialState(UnitState.On(), 0), Dear(town)).WithHorizon(new(4, Hours(0.25)))
            .Costs(375 + 3125, result => result.Dispatch().ThermalUnits["cheap"].PowerMw.AreNear(15, 30, 45, 60));
    }

    [Theory]
    [InlineData(0, 0, 100 + 1100)]
    [InlineData(10, 400, 400 + 1100)]
    public void Costs_are_read_off_the_curve_wherever_it_begins(double firstMw, double firstCost, double cost)
    {
        var unit = Cheap(Town([10, 80, 0]), firstMw).WithCosts(0)
            .WithCostCurve(new(firstMw, firstCost), new(50, 500), new(100, 1500));

        Day(3, unit).Costs(cost);
    }

    [Fact]
    public void One_period_with_unequal_start_and_stop_limits_agrees_with_enumeration()
    {
        foreach (var (startMw, stopMw) in new[] { (30, 70), (70, 30) })
        {
            foreach (var before in new double?[] { null, 25, 50, 90 })
            {
                foreach (var load in new[] { 22, 95 })
                {
                    var town = Town(load);
                    var unit = Cheap(town, 20).WithCosts(perHourOn: 1000).WithStartAndStopLimits(startMw, stopMw)
                        .WithInitialState(before is null ? UnitState.Off() : UnitState.On(), before);
                    var power = Math.Min(load, before is null ? startMw : 100);
                    var (on, off) = (1000 + 10 * power + 50 * (load - power), before > stopMw ? double.MaxValue : 50 * load);

                    Day(1, unit, Dear(town)).Costs(Math.Min(on, off));
                }
            }
        }
    }

    [Theory]
    [InlineData(2, 100 + 100 + 400)]
    [InlineData(3, 400 + 100 + 400)]
    public void A_start_pays_for_its_time_offline(double hoursOff, double starts)
    {
        var unit = Cheap(Town([50, 0, 50, 0, 0, 0, 50]), 10).WithStartupCosts(new(Hours(1), 100), new(Hours(3), 400))
            .WithInitialState(UnitState.Off(Hours(hoursOff)));

        Day(7, unit).Costs(1500 + starts, result => Assert.Equal(starts, result.FirstStageCosts.Startup, 6));
    }

    [Theory]
    [InlineData(300, "00", 1000 + 300)]
    [InlineData(900, "11", 1000 + 800)]
    public void A_unit_stops_only_if_that_saves_more_than_it_costs(double perStop, string states, double cost) =>
        Day(2, Cheap(Fifty), Dear(Fifty, 10).WithCosts(perStop: perStop).WithInitialState(UnitState.On()))
            .Costs(cost, result => Assert.Equal(states, result.States("dear town")));

    [Fact]
    public void A_unit_runs_where_it_must() => Day(3, Cheap(Fifty), Dear(Fifty, 10).WithMustRun([0, 1, 0])).Costs(1500 + 400);

    [Fact]
    public void Limits_costs_and_availability_go_by_period()
    {
        var unit = Cheap(Fifty).WithPower([0, 0, 0, 0, 60], [100, 20, 100, 100, 100])
            .WithCosts([10, 10, 60, 10, 10], perHourOn: [7, 0, 0, 0, 0]).WithAvailability([1, 1, 1, 0, 1]);

        Day(5, unit, Dear(Fifty)).Costs(507 + (200 + 1500) + 3 * 2500);
    }

    [Fact]
    public void Quadratic_costs_are_overstated_by_no_more_than_the_stated_error()
    {
        var town = Town(100);
        var model =
            Day(1, Cheap(town).WithCosts(0).WithQuadraticCost(0.1, 0.5), Dear(town).WithCosts(0).WithQuadraticCost(0.3, 0.5));

        // Equal marginal costs give 75 and 25 MW, at 562.5 + 187.5.
        Assert.All(
            EveryWay.Options, options => Assert.InRange(model.Build().SolveChecked(options).Objective.Value, 750 - 1e-6, 751));
    }
}
