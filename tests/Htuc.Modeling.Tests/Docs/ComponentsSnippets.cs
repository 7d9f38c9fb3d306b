using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Docs;

public class ComponentsSnippets
{
    [Fact]
    public void TheExamplesBuild()
    {
        #region Network
        var horizon = Horizon.Hourly(4);
        var north = new Bus("north");
        var city = new Bus("city") { Load = [420, 510, 640, 560], DeficitCostPerMwh = 500 };
        var isle = new Bus("isle") { Load = 15 };
        var network = DcNetwork.Builder()
            .AddLine(north, city, reactance: 0.05, capacityMw: 400)
            .AddLine(north, city, reactance: 0.2, phaseShiftDegrees: 2)
            .AddLink(city, isle, capacityMw: 40)
            .WithOverloadCost(perMwh: 900)
            .Build();
        #endregion

        #region Thermal
        var coal = ThermalUnit.Builder("coal").At(city)
            .WithPower(minMw: 110, maxMw: [350, 350, 350, 300])
            .WithCosts(perMwh: 9, perHourOn: 30, perStop: 50)
            .WithQuadraticCost(0.002, maxErrorPerHour: 1)
            .WithStartupCosts(new(TimeSpan.FromHours(3), 200), new(TimeSpan.FromHours(12), 450))
            .WithRamps(upMwPerHour: 120, downMwPerHour: 120)
            .WithMinimumTimes(up: TimeSpan.FromHours(3), down: TimeSpan.FromHours(3))
            .WithInitialState(UnitState.On(TimeSpan.FromHours(5)), powerMw: 200)
            .OnIn(horizon, 0..2)
            .Build();
        #endregion

        #region Hydro
        var bulb = new Turbine { MaxFlowM3PerS = 200, MaxPowerMw = 40, Productivity = 0.2 };
        var lower = HydroPlant.Builder("lower").At(city)
            .WithReservoir(minHm3: 30, maxHm3: 30, initialHm3: 30)
            .WithUnits(count: 1, bulb)
            .Build();

        var francis = new Turbine { MinFlowM3PerS = 40, MaxFlowM3PerS = 160, MaxPowerMw = 125, Efficiency = [0.92] };
        var upper = HydroPlant.Builder("upper").At(north)
            .WithReservoir(minHm3: 169, maxHm3: 431, initialHm3: 273, minFinalHm3: 265)
            .WithForebay(780, 0.06).WithTailrace(705, 0.005)
            .WithInflow(m3PerS: 90)
            .WithOutflowLimits(minM3PerS: 20)
            .WithUnits(count: 2, francis, units => units.WithStartupCost(40).WithUnitsOut([1, 0, 0, 0]))
            .WithUnits(count: 1, francis with { MaxPowerMw = 90 }, units => units.Named("annex").At(city))
            .FlowsInto(lower, travelTime: TimeSpan.FromHours(1.5), priorOutflowM3PerS: 80)
            .Build();
        #endregion

        #region Model
        var coast = WindFarm.Builder("coast").At(isle).WithPower([30, 45, 20, 10]).Curtailable().WithMinPower(5).Build();
        var model = HtucModel.Builder(horizon).WithNetwork(network)
            .Add(coal).Add(upper, lower).Add(coast)
            .Add(ReserveZone.Builder("all").WithRequirement(mw: 40).WithShortfallCost(perMwh: 300).Build())
            .WithFutureCost(FutureCostFunction.Builder().AddCut(intercept: 1_500_000, (upper, 3_000)).Build())
            .WithScenarios(
                Scenario.Builder("as forecast").WithProbability(0.8).Build(),
                Scenario.Builder("calm").WithProbability(0.2).WithWind(coast, 0).Build())
            .Build();
        #endregion

        #region Variant
        var drought = model.ToBuilder().Replace(upper, upper.ToBuilder().WithInflow(10).Build()).Build();
        #endregion

        Assert.Empty(model.Warnings);
        Assert.Equal((90, 10), (model.HydroPlants[0].InflowM3PerS[0], drought.HydroPlants[0].InflowM3PerS[0]));
        Assert.Equal(1_200_000, drought.FutureCost.CostAt(_ => 100));
    }

    [Fact]
    public void TheCaseInTheManualLoads()
    {
        var json = File.ReadAllText(Repository.PathOf("docs/case-format.md")).Split("```json")[1].Split("```")[0];

        Assert.Empty(CaseFile.Parse(json).Warnings);
    }
}
