using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

public class HydroOptimumTests
{
    private static readonly Bus Fifty = Town(50);

    public static TheoryData<string> ByUnit => ["count", "df1", "df2", "df3"];

    public static TheoryData<string> All => ["count", "df1", "df2", "df3", "df4", "df5"];

    [Theory]
    [MemberData(nameof(All))]
    public void Water_for_half_the_minimum_flow_is_spilled(string formulation)
    {
        var used = formulation == "df5" ? 10 : 0;

        With(formulation, 2, Fifty, RunOfRiver(Fifty, 10).WithUnits(2, Turbine(40, minFlow: 20))).Costs(
            2 * 50 * (50 - used), result => result.Dispatch().HydroPlants["river"].SpilledM3PerS.AreNear(10 - used, 10 - used));
    }

    [Theory]
    [InlineData(10, 3 * 30 * 50)]
    [InlineData(1.5, (30 + 15 + 0) * 50)]
    public void The_prior_outflow_arrives_until_the_travel_time_is_over(double travelHours, double cost)
    {
        var lower = RunOfRiver(Fifty, 0).WithUnits(1, Turbine(100)).Build();
        var upper = RunOfRiver(null, 50).Named("upper").FlowsInto(lower, Hours(travelHours), priorOutflowM3PerS: 20).Build();

        Day(3, Dear(Fifty)).Add(upper, lower).Costs(cost);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Groups_on_two_islands_share_the_water(string formulation)
    {
        var south = Town(50, "south");
        var plant = RunOfRiver(Fifty, 80).WithUnits(2, Turbine(30))
            .WithUnits(1, Turbine(40, productivity: 0.5), group => group.At(south));

        // The better group takes the 50 m³/s that its island can use, and the other 30 give 15 MW.
        With(formulation, 1, Fifty, plant).Add(Dear(south).Build()).WithNetwork(DcNetwork.Builder().Add(Fifty, south).Build())
            .Costs(35 * 50);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Of_unlike_groups_at_one_bus_the_better_is_filled_first(string formulation)
    {
        var town = Town(100);

        With(formulation, 1, town, RunOfRiver(town, 80).WithUnits(2, Turbine(30)).WithUnits(1, Turbine(40, productivity: 0.5)))
            .Costs((100 - 60 - 10) * 50);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Outflow_limits_go_by_period(string formulation)
    {
        var pushed = Lake(Fifty).WithUnits(2, Turbine(50)).WithOutflowLimits(minM3PerS: [0, 30]).Build();
        var heldBack = pushed.ToBuilder().WithOutflowLimits(maxM3PerS: [20, 100]).Build();
        var hpf = HpfFormulation.FromName(formulation);

        Day(2, Dear(Fifty)).Add(pushed).WithFutureCost(WaterAt(80, pushed)).WithFormulation(hpf).Costs(70 * 50 + 30 * 80);
        Day(2, Dear(Fifty)).Add(heldBack).WithFutureCost(WaterAt(5, heldBack)).WithFormulation(hpf).Costs(30 * 50 + 70 * 5);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_final_volume_rations_the_water(string formulation) =>
        With(formulation, 2, Fifty, Lake(Fifty).WithReservoir(0, 2, 1, minFinalHm3: 1 - 60 * Hm3PerMwh).WithUnits(2, Turbine(50)))
            .Costs(40 * 50,
                result => result.Dispatch().HydroPlants["lake"].WaterValuePerHm3.AreNear(50 / Hm3PerMwh, 50 / Hm3PerMwh));

    [Theory]
    [MemberData(nameof(ByUnit))]
    public void A_second_unit_is_not_worth_its_start(string formulation) =>
        With(formulation, 1, Fifty, Lake(Fifty).WithUnits(2, Turbine(40), group => group.WithStartupCost(600)))
            .Costs(600 + 10 * 50);

    [Theory]
    [MemberData(nameof(All))]
    public void Units_out_for_maintenance_give_nothing(string formulation) =>
        With(formulation, 3, Fifty, Lake(Fifty).WithUnits(2, Turbine(30), group => group.WithUnitsOut([0, 1, 2])))
            .Costs((0 + 20 + 50) * 50);

    [Theory]
    [MemberData(nameof(ByUnit))]
    public void Two_units_with_one_start_each_serve_the_two_highest_of_three_peaks(string formulation)
    {
        var town = Town([30, 0, 20, 0, 25]);

        With(formulation, 5, town,
            Lake(town).WithUnits(2, Turbine(30, minFlow: 10) with { MinPowerMw = 10 }, group => group.WithMaxStartups(1)))
            .Costs(20 * 50);
    }

    private static HtucModelBuilder With(string formulation, int periods, Bus town, HydroPlantBuilder plant) =>
        Day(periods, Dear(town)).Add(plant.Build()).WithFormulation(HpfFormulation.FromName(formulation));
}
