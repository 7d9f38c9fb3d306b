using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

public class ReserveOptimumTests
{
    [Theory]
    [InlineData(null, 800 + 500, 0)]
    [InlineData(5.0, 900 + 20 * 5, 5)]
    public void A_second_unit_runs_for_reserve_unless_a_shortfall_is_cheaper(double? shortfallCost, double cost, double price)
    {
        var (town, zone) = (Town(90), Zone(30, shortfallCost).Build());

        Day(1, Cheap(town), Dear(town, 10)).Add(zone).Costs(cost, result => result.Dispatch()[zone].PricePerMwh.AreNear(price));
    }

    [Fact]
    public void Headroom_outside_the_zone_does_not_count()
    {
        var (north, south) = (new Bus("north"), Town(50));

        Day(1, Cheap(north), Dear(south, 10)).WithNetwork(DcNetwork.Builder().AddLine(north, south, 0.1).Build())
            .Add(Zone(30).Covering(south).Build()).Costs(400 + 500);
    }

    [Fact]
    public void Reserve_is_limited_by_the_ramp() =>
        Day(1, Cheap(Town(50)).WithRamps(10, 10).WithInitialState(UnitState.On(), 50)).Add(Zone(30, 5).Build())
            .Costs(500 + 20 * 5);

    [Theory]
    [MemberData(nameof(HydroOptimumTests.All), MemberType = typeof(HydroOptimumTests))]
    public void Hydro_headroom_is_the_running_capacity_less_the_power(string formulation) =>
        Day(2).Add(Lake(Town(20)).WithUnits(2, Turbine(30), group => group.WithUnitsOut([0, 1])).Build()).Add(Zone(50, 7).Build())
            .WithFormulation(HpfFormulation.FromName(formulation)).Costs((10 + 40) * 7);

    [Theory]
    [MemberData(nameof(HydroOptimumTests.ByUnit), MemberType = typeof(HydroOptimumTests))]
    public void An_idle_hydro_unit_holds_no_reserve(string formulation) =>
        Day(1).Add(Lake(Town(20)).WithUnits(3, Turbine(30), group => group.WithStartupCost(100)).Build()).Add(Zone(20).Build())
            .WithFormulation(HpfFormulation.FromName(formulation)).Costs(2 * 100);

    private static ReserveZoneBuilder Zone(double mw, double? shortfallCost = null) =>
        ReserveZone.Builder("zone").WithRequirement(mw).WithShortfallCost(shortfallCost);
}
