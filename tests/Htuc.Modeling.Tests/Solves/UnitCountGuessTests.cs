using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Solves;

public sealed class UnitCountGuessTests
{
    private static readonly Bus City = Town(50);

    // Split by capacity, 76 m³/s would leave one group 50 and the other 26, which runs one unit too few.
    [Fact]
    public void Groups_at_a_bus_share_its_flow()
    {
        var plant = RunOfRiver(City, 76).WithUnits(2, Turbine(42, minFlow: 30)).WithUnits(1, Turbine(43, minFlow: 30));

        var (best, most) = Guess(plant, flow: 76);

        Assert.Equal((2, 2), (best.Sum(), most.Sum()));
    }

    // A unit gives its flow less a tenth of the plant's. Two at 100 m³/s give 80 MW each, and three would fall short of 75.
    [Fact]
    public void Flow_is_given_up_for_the_head_that_a_minimum_power_needs()
    {
        var turbine = Turbine(100) with { MinPowerMw = 75, Productivity = null, Efficiency = [0.9] };
        var plant = RunOfRiver(City, 400).WithForebay(100).WithTailrace(0, 0.1)
            .WithUnits(4, turbine, group => group.WithPiecewise(new([new(1, 1, -100)])));

        var (best, most) = Guess(plant, flow: 400);

        Assert.Equal((2, 2), (best[0], most[0]));
    }

    // 50 m³/s fill one unit and leave 10. The lake has water to spare for a second unit's 30, and for a third's.
    [Fact]
    public void Spare_water_starts_a_unit_for_the_flow_that_is_left()
    {
        var (best, most) = Guess(Lake(City).WithUnits(3, Turbine(40, minFlow: 30)), flow: 50);

        Assert.Equal((2, 3), (best[0], most[0]));
    }

    private static (int[] Best, int[] Most) Guess(HydroPlantBuilder plant, double flow)
    {
        var byPlant = Day(1).Add(RunOfRiver(Town(flow), flow).WithUnits(1, Turbine(flow)).Build())
            .WithFormulation(HpfFormulation.PlantContinuous);
        var dispatch = byPlant.Build().SolveChecked().Dispatch().HydroPlants[0];
        var byUnit = Day(1, Dear(City)).Add(plant.Build()).Build().Formulate();
        return new UnitCountGuess(byUnit.Context.Plants[0], dispatch, 0).Find();
    }
}
