using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

/// <summary>In each of these the optimum rests on one term of one row, which seldom binds elsewhere.</summary>
public class EasilyMissedRowTests
{
    private static readonly Bus Fifty = Town(50);
    private static readonly Turbine TenToThirty = Turbine(30, minFlow: 10) with { MinPowerMw = 10 };

    // The first unit is held on for both hours. A second, once started, would be too, and 10 MW is too little for two.
    [Fact]
    public void A_unit_held_on_does_not_stand_in_for_one_just_started()
    {
        var town = Town([50, 10]);

        Day(2, Dear(town)).Add(Lake(town).WithUnits(2, TenToThirty, group => group.WithMinimumTimes(Hours(3), Hours(0))
            .WithInitialUnits(new UnitState(true, Hours(1)), new UnitState(false, Hours(100)))).Build()).Costs(20 * 50);
    }

    [Fact]
    public void A_unit_held_off_does_not_stand_in_for_one_just_stopped()
    {
        var town = Town([0, 30]);

        Day(2, Dear(town)).Add(Lake(town).WithUnits(2, TenToThirty, group => group.WithMinimumTimes(Hours(0), Hours(3))
            .WithInitialUnits(new UnitState(false, Hours(1)), new UnitState(true, Hours(100)))).Build()).Costs(30 * 50);
    }

    // The dear unit comes down from 100 MW to 90 and 80.
    [Fact]
    public void A_downward_ramp_ignores_a_changing_minimum()
    {
        var town = Town(100);
        var slow = Dear(town).WithPower([10, 30], 100).WithRamps(null, 10).WithMustRun(1).WithInitialState(UnitState.On(), 100);

        Day(2, Cheap(town), slow).Costs(170 * 50 + 30 * 10);
    }

    [Fact]
    public void A_start_at_its_limit_pays_what_the_curve_says()
    {
        var town = Town(30);
        var curved = ThermalUnit.Builder("curved").At(town).WithPower(0, 100).WithInitialState(UnitState.Off(), 0)
            .WithCostCurve(new(0, 0), new(20, 200), new(40, 600), new(100, 3000)).WithStartAndStopLimits(30, null);

        Day(1, Dear(town), curved).Costs(400);
    }

    [Fact]
    public void Spill_counts_against_the_most_outflow()
    {
        var lower = RunOfRiver(Fifty, 0).WithUnits(1, Turbine(100)).Build();

        Day(1, Dear(Fifty)).Add(Lake(null).WithOutflowLimits(maxM3PerS: 20).FlowsInto(lower).Build(), lower).Costs(30 * 50);
    }

    [Fact]
    public void Each_earlier_hour_s_outflow_arrives_once()
    {
        var lower = RunOfRiver(Fifty, 0).WithUnits(1, Turbine(100)).Build();

        Day(2, Dear(Fifty)).Add(Lake(null).FlowsInto(lower, Hours(2), [5, 25]).Build(), lower).Costs(70 * 50);
    }

    [Fact]
    public void A_unit_that_must_be_on_pays_its_start()
    {
        var town = Town(5);
        var lake = Lake(town).WithUnits(2, Turbine(40), group => group.WithStartupCost(600).WithMinUnitsOn(1));

        Day(1, Dear(town)).Add(lake.Build()).Costs(600);
    }

    [Fact]
    public void An_equivalent_unit_keeps_to_its_minimum_power()
    {
        var town = Town(10);

        Day(1, Dear(town)).Add(Lake(town).WithUnits(2, Turbine(40) with { MinPowerMw = 20 }).Build())
            .WithFormulation(HpfFormulation.PlantBinary).Costs(10 * 50);
    }

    // All 125 m³/s are turbined, so the head is 87.5 m, and each of the two running units gives its flow less 6.25.
    [Theory]
    [MemberData(nameof(HydroOptimumTests.ByUnit), MemberType = typeof(HydroOptimumTests))]
    public void One_group_s_flow_lowers_the_other_s_head(string formulation)
    {
        var (town, plane) = (Town(150), new PiecewiseHpf([new(1, 0.5, -50)]));
        static Turbine Unit(double flow) => Turbine(flow) with { Productivity = null, Efficiency = [0.9] };
        var plant = RunOfRiver(town, 125).WithReservoir(1, 1, 1, maxSpillM3PerS: 0).WithForebay(100).WithTailrace(0, 0.1)
            .WithUnits(2, Unit(25), group => group.WithPiecewise(plane).WithUnitsOut(1))
            .WithUnits(1, Unit(100), group => group.WithPiecewise(plane));

        Day(1, Dear(town)).Add(plant.Build()).WithFormulation(HpfFormulation.FromName(formulation)).Costs(37.5 * 50);
    }

    // Shedding is cheapest, but the mill can shed only its own load of that scenario.
    [Fact]
    public void A_deficit_is_at_most_the_scenario_s_own_load()
    {
        var (mill, town) = (new Bus("mill") { Load = 30, DeficitCostPerMwh = 5 }, Town(40));

        Day(1, Dear(town)).WithNetwork(DcNetwork.Builder().AddLine(mill, town, 0.1).Build())
            .WithScenarios([Load(mill, 10, 0.5), Load(mill, 50, 0.5)]).Costs(30 * 5 + 40 * 50);
    }

    // From 20 MW the unit can climb by 10, which leaves 20 MW of the reserve short.
    [Fact]
    public void Reserve_is_held_to_the_ramp_from_the_hour_before() =>
        Day(2, Cheap(Town(20)).WithRamps(10, null).WithInitialState(UnitState.On(), 50))
            .Add(ReserveZone.Builder("all").WithRequirement([0, 30]).WithShortfallCost(3).Build()).Costs(40 * 10 + 20 * 3);

    // The permit is worth 30 · 40. Its rule reaches the solver as a bound, whose dual must be scaled back to the row's.
    [Fact]
    public void A_cut_scales_the_dual_of_a_rule_on_one_variable() => Day(1, Cheap(Fifty), Dear(Fifty))
        .AddRule(m =>
        {
            var permit = m.FirstStage.AddBinary("permit", null, 0);
            m.FirstStage.AddCost(1000 * permit);
            m.SecondStage.Add("emissions", null, 0, 0.5 * m.PowerMw(m.Model.ThermalUnits[0], 0) <= 15 * permit);
        })
        .Costs(1000 + 30 * 10 + 20 * 50);

    // Half an hour of 20 MW short at 3, as the unit's 50 MW of headroom meets the rest.
    [Fact]
    public void A_reserve_shortfall_is_paid_by_the_hour() =>
        HtucModel.Builder(new(1, Hours(0.5))).Add(Cheap(Fifty).Build())
            .Add(ReserveZone.Builder("all").WithRequirement(70).WithShortfallCost(3).Build()).Costs(0.5 * (500 + 20 * 3));
}
