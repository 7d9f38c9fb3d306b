using Htuc.Modeling.Analysis;

namespace Htuc.Modeling.Tests.Analysis;

public sealed class ScheduleValidatorTests
{
    private static readonly HtucModel Model = HandSchedule.Model();

    private readonly SolveResult result = HandSchedule.Result(Model);

    [Fact]
    public void A_schedule_worked_out_by_hand_passes() => Assert.Empty(ScheduleValidator.Validate(Model, result));

    [Theory]
    [InlineData("power_balance", "a", "coal power", 1, 55, 5)]
    [InlineData("power_balance", "c", "link", 2, 7, 3)]
    [InlineData("link_limit", "cable", "link", 0, -26, 6)]
    [InlineData("line_flow", "strong", "line", 2, 50, 1.25)]
    [InlineData("deficit_limit", "b", "deficit b", 0, 101, 1)]
    [InlineData("deficit_limit", "c", "deficit c", 0, 2, 2)]
    [InlineData("wind_limit", "wind", "wind", 0, 31, 1)]
    [InlineData("min_wind", "wind", "wind", 0, 7, 3)]
    [InlineData("curtailment", "wind", "curtailed", 0, 0, 10)]
    [InlineData("min_power", "coal", "coal power", 0, 15, 5)]
    [InlineData("max_power", "coal", "coal power", 1, 103, 3)]
    [InlineData("max_power", "coal", "coal power", 3, 2, 2)]
    [InlineData("ramp_up", "coal", "coal power", 1, 71, 1)]
    [InlineData("ramp_up", "coal", "coal reserve", 1, 14, 4)]
    [InlineData("ramp_down", "coal", "coal power", 2, 28, 2)]
    [InlineData("startup_limit", "coal", "coal power", 0, 44, 4)]
    [InlineData("reserve_headroom", "coal", "coal reserve", 1, 45, 5)]
    [InlineData("reserve_headroom", "upper", "hydro reserve", 2, 26, 1)]
    [InlineData("reserve_requirement", "west", "hydro reserve", 0, 8, 2)]
    [InlineData("shortfall_limit", "west", "shortfall", 0, -1, 1)]
    [InlineData("min_flow", "upper", "unit flow", 0, 9, 1)]
    [InlineData("max_flow", "upper", "unit flow", 0, 102, 2)]
    [InlineData("max_flow", "upper", "unit flow", 2, 5, 5)]
    [InlineData("min_power", "upper", "unit power", 0, 4, 1)]
    [InlineData("max_power", "upper", "unit power", 0, 51, 1)]
    [InlineData("production", "upper", "unit power", 0, 22, 2)]
    [InlineData("production", "lower", "plant power", 2, 34, 0.76)]
    [InlineData("min_flow", "lower", "plant flow", 0, 12, 3)]
    [InlineData("equal_flow", "upper", "unit flow", 1, 43, 3)]
    [InlineData("unit_totals", "upper", "turbined", 1, 81, 1)]
    [InlineData("water_balance", "upper", "spill", 0, 10, 0.036)]
    [InlineData("min_volume", "upper", "volume", 1, 8.5, 0.5)]
    [InlineData("max_volume", "upper", "volume", 1, 11.25, 0.25)]
    [InlineData("final_volume", "upper", "volume", 3, 9.4, 0.1)]
    [InlineData("spill_limit", "upper", "spill", 2, 51, 1)]
    [InlineData("min_outflow", "upper", "turbined", 2, 18, 2)]
    [InlineData("max_outflow", "upper", "spill", 0, 65, 5)]
    public void A_spoilt_dispatch_breaks_its_rule(
        string rule, string component, string series, int period, double value, double by)
    {
        Spoil(series, period, value);
        var found = Found(result, rule, component, period);
        Assert.Equal("high", found.Scenario);
        Assert.Equal(by, found.Amount, 1e-9);
    }

    [Theory]
    [InlineData("must_run", "coal", "0110", "1111", "1100", 0)]
    [InlineData("availability", "coal", "1111", "1111", "1100", 3)]
    [InlineData("min_up_time", "coal", "1000", "1111", "1100", 1)]
    [InlineData("min_down_time", "coal", "1101", "1111", "1100", 3)]
    [InlineData("min_up_time", "upper", "1110", "1111", "1000", 1)]
    [InlineData("max_startups", "upper", "1110", "1110", "1101", 3)]
    [InlineData("units_out", "upper", "1110", "1111", "1111", 3)]
    [InlineData("min_units_on", "upper", "1110", "1100", "1100", 2)]
    public void A_spoilt_commitment_breaks_its_rule(
        string rule, string component, string coal, string one, string two, int period)
    {
        var upper = Model.HydroPlants[0];
        var commitment = result.Commitment.ToBuilder().Set(Model.ThermalUnits[0], HandSchedule.States(coal))
            .SetUnits(upper, upper.UnitGroups[0], [HandSchedule.States(one), HandSchedule.States(two)]).Build();
        var found = Found(result with { Commitment = commitment }, rule, component, period);
        Assert.Equal((null, 1), (found.Scenario, found.Amount));
    }

    [Theory]
    [InlineData("fixed_cost")]
    [InlineData("startup_cost")]
    [InlineData("shutdown_cost")]
    [InlineData("rule_cost")]
    [InlineData("variable_cost")]
    [InlineData("deficit_cost")]
    [InlineData("overload_cost")]
    [InlineData("shortfall_cost")]
    [InlineData("future_cost")]
    [InlineData("immediate_cost")]
    [InlineData("expected_cost")]
    [InlineData("objective")]
    [InlineData("lower_bound")]
    [InlineData("gap")]
    [InlineData("energy")]
    public void A_figure_that_is_one_too_high_is_found(string rule)
    {
        var (first, costs) = (result.FirstStageCosts, result.Dispatches[1].Costs);
        var spoilt = rule switch
        {
            "fixed_cost" => result with { FirstStageCosts = first with { Fixed = 16 } },
            "startup_cost" => result with { FirstStageCosts = first with { Startup = 107 } },
            "shutdown_cost" => result with { FirstStageCosts = first with { Shutdown = 8 } },
            "rule_cost" => result with { FirstStageCosts = first with { Rules = 1 } },
            "variable_cost" => With(costs with { Variable = 1401 }),
            "deficit_cost" => With(costs with { Deficit = 20_001 }),
            "overload_cost" => With(costs with { Overload = 1 }),
            "shortfall_cost" => With(costs with { ReserveShortfall = 201 }),
            "future_cost" => With(costs with { Future = 803.16 }),
            "immediate_cost" => result with { ImmediateCost = 14_229 },
            "expected_cost" => result with { ExpectedCost = 15_031.16 },
            "objective" => result with { Objective = 16_281.16 },
            "lower_bound" => result with { LowerBound = 16_281.16 },
            "gap" => result with { Gap = result.Gap + 1 },
            _ => result with { ExpectedEnergy = result.ExpectedEnergy with { ThermalMwh = 141 } },
        };
        Assert.Equal(1, Found(spoilt, rule).Amount, 1e-6);

        SolveResult With(ScenarioCosts other) =>
            result with { Dispatches = [result.Dispatches[0], result.Dispatches[1] with { Costs = other }] };
    }

    [Fact]
    public void Too_much_power_before_a_stop_is_found_at_the_stop()
    {
        Spoil("coal power", 2, 45);
        Assert.Equal(5, Found(result, "shutdown_limit", "coal", 3).Amount, 1e-9);
    }

    [Fact]
    public void An_overload_is_found_from_the_injections_whatever_flows_are_stated()
    {
        Spoil("coal power", 1, 70);
        Spoil("wind", 1, 10);
        Assert.Equal(
            "The line 'strong' in period 2 of scenario 'high': the flow is 82.5 MW, 2.5 MW above the limit of 80 MW.",
            Found(result, "line_limit", "strong", 1).Message);
    }

    [Fact]
    public void A_soft_limit_is_a_cost_and_no_violation()
    {
        var found = ScheduleValidator.Validate(HandSchedule.Model(overloadCost: 30, capacityMw: 70), result);
        Assert.DoesNotContain(found, violation => violation.Rule == "line_limit");
        Assert.Equal(150, found.First(violation => violation.Rule == "overload_cost").Amount, 1e-9);
    }

    [Fact]
    public void A_release_arrives_downstream_over_two_periods()
    {
        Spoil("spill", 0, 10);
        var found = ScheduleValidator.Validate(Model, result).Where(violation => violation.Component == "lower");
        Assert.Equal(
            [(1, 0.018), (2, 0.018)], found.Select(violation => (violation.Period.Value, Math.Round(violation.Amount, 9))));
    }

    [Fact]
    public void A_result_that_does_not_fit_the_model_is_reported_as_such()
    {
        var (usual, high) = (result.Dispatches[0], result.Dispatches[1]);
        Found(result with { Commitment = null }, "no_schedule");
        Found(result with { Periods = 5 }, "shape");
        Found(result with { Dispatches = [usual] }, "shape");
        Found(result with { Dispatches = [usual, high with { Lines = [] }] }, "shape");
        Found(result with { Dispatches = [usual, high with { Links = [new("cable") { FlowMw = [1] }] }] }, "shape", "cable");
        Assert.Equal(0.25, Found(result with { Dispatches = [usual, high with { Probability = 0.5 }] }, "probability").Amount);
        Spoil("volume", 0, double.NaN);
        Found(result, "shape", "upper");
    }

    [Fact]
    public void A_phase_shifter_drives_a_loop_flow()
    {
        var (a, b) = (new Bus("a"), new Bus("b"));
        var network = DcNetwork.Builder().AddLine(a, b, 0.1, phaseShiftDegrees: double.RadiansToDegrees(0.04)).AddLine(a, b, 0.3);

        // 100 MVA · 0.04 rad / 0.4 p.u. = 10 MW around the loop, on top of 30 and 10 MW.
        Assert.Equal([20, 20], new AngleFlows(network.Build()).Flows([40, -40]).Select(flow => Math.Round(flow, 9)));
    }

    private static Violation Found(SolveResult spoilt, string rule, string component = null, int? period = null)
    {
        var all = ScheduleValidator.Validate(Model, spoilt);
        var found = all.FirstOrDefault(one => (one.Rule, one.Component, one.Period) == (rule, component, period));
        Assert.True(found is not null, $"No {rule} among:\n{string.Join('\n', all)}");
        return found;
    }

    private void Spoil(string series, int period, double value)
    {
        var high = result.Dispatches["high"];
        var (upper, lower) = (high.HydroPlants[0], high.HydroPlants[1].EquivalentUnits[0]);
        (series switch
        {
            "coal power" => high.ThermalUnits[0].PowerMw,
            "coal reserve" => high.ThermalUnits[0].ReserveMw,
            "link" => high.Links[0].FlowMw,
            "line" => high.Lines[0].FlowMw,
            "deficit b" => high.Buses["b"].DeficitMw,
            "deficit c" => high.Buses["c"].DeficitMw,
            "wind" => high.WindFarms[0].PowerMw,
            "curtailed" => high.WindFarms[0].CurtailedMw,
            "shortfall" => high.ReserveZones[0].ShortfallMw,
            "hydro reserve" => upper.UnitGroups[0].ReserveMw,
            "unit flow" => upper.UnitGroups[0].Units[1].FlowM3PerS,
            "unit power" => upper.UnitGroups[0].Units[1].PowerMw,
            "plant flow" => lower.FlowM3PerS,
            "plant power" => lower.PowerMw,
            "turbined" => upper.TurbinedM3PerS,
            "spill" => upper.SpilledM3PerS,
            _ => upper.VolumeHm3,
        }).Spoil(period, value);
    }
}
