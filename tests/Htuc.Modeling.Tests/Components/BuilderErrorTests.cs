namespace Htuc.Modeling.Tests.Components;

public class BuilderErrorTests
{
    private static readonly Bus A = new("A"), B = new("B"), C = new("C");
    private static readonly Turbine Turbine = new() { MaxFlowM3PerS = 100, MaxPowerMw = 50, Productivity = 0.5 };

    [Fact]
    public void AllThatIsWrongIsReportedAtOnce()
    {
        var unit = ThermalUnit.Builder("coal").WithPower(200, 100).WithRamps(-1, double.NaN).WithCosts(perStop: -5);

        var problems = Assert.Throws<ModelException>(unit.Build).Problems;

        Assert.All(problems, problem => Assert.Equal("thermal unit 'coal'", problem.Component));
        Assert.Equal(
            [("Bus", "missing"), ("MinPowerMw", "200"), ("ShutdownCost", "-5"), ("RampUpMwPerHour", "-1"),
                ("RampDownMwPerHour", "NaN")],
            problems.Select(problem => (problem.Field, problem.Value)));
        Assert.Equal("at most the maximum power, 100", problems[1].Expected);
    }

    [Fact]
    public void AStartupLimitBelowTheMinimumPowerIsRefused()
    {
        Refused(Coal().WithStartAndStopLimits(49, null).Build, "StartupLimitMw is 49", "could never start");
        Assert.Equal(50, Coal().WithStartAndStopLimits(50, null).Build().StartupLimitMw);
    }

    [Theory]
    [InlineData(true, 101, "at most the maximum power, 100")]
    [InlineData(false, 1, "0, because the unit is off")]
    public void AnImpossibleInitialPowerIsRefusedNamingTheUnit(bool on, double power, string expected) =>
        Refused(Coal().WithInitialState(new UnitState(on, TimeSpan.FromHours(1)), power).Build, "'coal'", expected);

    [Fact]
    public void CostsThatTheFormulationCannotHoldAreRefused()
    {
        Refused(Coal().WithCostCurve(new(0, 0), new(50, 500), new(100, 750)).Build, "falls here from 10 to 5");
        Refused(Coal().WithStartupCosts(new(TimeSpan.Zero, 20), new(TimeSpan.FromHours(5), 10)).Build, "a warmer start, 20");
        Refused(Coal().WithCosts(perStart: -1).Build, "StartupCosts[0].Cost is -1");
    }

    [Fact]
    public void AnOutageThatTheMinimumUpTimeForbidsIsRefused()
    {
        var unit = Coal().WithMinimumTimes(TimeSpan.FromHours(3), TimeSpan.Zero)
            .WithInitialState(UnitState.On(TimeSpan.FromHours(1)));

        Refused(Model().Add(unit.WithAvailability([1, 0, 1]).Build()).Build, "Available is 0 in period 2", "through period 2");
        Assert.Single(Model().Add(unit.WithAvailability([1, 1, 0]).Build()).Build().ThermalUnits);
    }

    [Fact]
    public void AReservoirWithNoFutureCostIsWarnedOf()
    {
        var lake = Plant("lake").Build();

        Assert.Contains("water is free and the schedule may empty 'lake'", Assert.Single(Model().Add(lake).Build().Warnings));
        Assert.Empty(
            Model().Add(lake).WithFutureCost(FutureCostFunction.Builder().AddCut(9, (lake, 1)).Build()).Build().Warnings);
    }

    [Fact]
    public void FreeWaterSolvesAndTheResultCarriesTheWarning()
    {
        var city = new Bus("city") { Load = 80 };
        var model = HtucModel.Builder(Horizon.Hourly(3))
            .Add(Plant("lake").At(city).Build()).Add(Coal().At(city).WithCosts(perMwh: 10).Build()).Build();

        var result = model.Solve().CheckedAgainst(model);

        // 80 MW takes 160 m³/s, which is 1.728 of the 5 hm³ to spare.
        Assert.Equal(0, result.Objective.Value, 1e-6);
        Assert.Contains(result.Warnings, warning => warning.Contains("water is free", StringComparison.Ordinal));
    }

    [Fact]
    public void ACascadeThatLoopsIsRefusedNamingItsPlants()
    {
        var lower = Plant("lower").Build();
        var upper = Plant("upper").FlowsInto(lower).Build();

        Refused(Model().Add(upper, lower).Replace(lower, lower.ToBuilder().FlowsInto(upper).Build()).Build,
            "'upper' -> 'lower' -> 'upper'");
    }

    [Fact]
    public void WhatRefersToAnUnknownPlantIsRefusedNamingIt()
    {
        var ghost = Plant("ghost").Build();

        Refused(Model().WithFutureCost(FutureCostFunction.Builder().AddCut(9, (ghost, 1)).Build()).Build, "cut 1", "'ghost'");
        Refused(Model().Add(Scenario.Builder("dry").WithInflow(ghost, 1).Build()).Build, "scenario 'dry'", "'ghost'");
        Refused(Model().Add(Plant("upper").FlowsInto(ghost).Build()).Build, "plant 'upper'", "'ghost'");
    }

    [Fact]
    public void ZeroReactanceAndReactancesThatCancelAreRefusedNamingTheLines()
    {
        Refused(DcNetwork.Builder().AddLine(A, B, 0).Build, "line 'A-B'", "Reactance is 0");
        Refused(DcNetwork.Builder().AddLine(A, B, 0.1).AddLine(A, B, -0.1).Build, "'A-B'", "'A-B#2'");
        Refused(DcNetwork.Builder().AddLine(A, B, 0.1).AddLine(B, C, 0.2).AddLine(C, A, -0.3).Build, "'A-B'", "'B-C'", "'C-A'");
    }

    [Theory]
    [InlineData(10, 0.1)]
    [InlineData(3, 0.333)]
    public void ProbabilitiesThatNearlySumToOneAreNormalised(int count, double each) =>
        Assert.All(WithScenarios(count, each).Build().Scenarios, scenario =>
            Assert.Equal(1.0 / count, scenario.Probability, 1e-15));

    [Fact]
    public void ProbabilitiesThatSumToNineTenthsAreRefused() => Refused(WithScenarios(3, 0.3).Build, "sum to 0.9");

    [Fact]
    public void WrongHydroDataIsRefused()
    {
        Refused(Plant("p").WithReservoir(10, 20, 21).Build, "Reservoir.InitialHm3 is 21", "the maximum volume, 20");
        Refused(Plant("p").WithUnits(1, Turbine with { Efficiency = [0.9] }).WithForebay(50).Build, "unit group '2'", "not both");
        Refused(Plant("p").WithUnits(1, Turbine with { Productivity = null, Efficiency = [92] }).WithForebay(50).Build,
            "such as 0.92");
        Refused(Plant("p").ChangeUnits("1", units => units.WithUnitsOut(3)).Build, "UnitsOut is 3", "from 0 to 2");
        Refused(Plant("p").WithOutflowLimits([1, 9, 1], 5).Build, "9 in period 2", "the maximum outflow, 5");
    }

    [Fact]
    public void WhatDoesNotFitTheModelIsRefused()
    {
        Refused(Model().Add(Coal().WithPower(50, [100, 100]).Build()).Build, "a list of 2", "each of the 3 periods");
        Refused(Model().Add(Coal().At(new Bus("A")).Build()).Build, "the network's own Bus");
        Refused(Model().Add(Coal().Build(), Coal().Build()).Build, "no other thermal unit has");
    }

    private static ThermalUnitBuilder Coal() => ThermalUnit.Builder("coal").At(A).WithPower(50, 100);

    private static HydroPlantBuilder Plant(string name) =>
        HydroPlant.Builder(name).At(A).WithReservoir(10, 20, 15).WithUnits(2, Turbine);

    private static HtucModelBuilder Model() => HtucModel.Builder(Horizon.Hourly(3)).WithNetwork(A);

    private static HtucModelBuilder WithScenarios(int count, double each) =>
        Model().WithScenarios(Enumerable.Range(0, count).Select(k => Scenario.Builder($"s{k}").WithProbability(each).Build()));

    private static void Refused(Func<object> build, params string[] pieces)
    {
        var problem = Assert.Single(Assert.Throws<ModelException>(build).Problems).ToString();
        Assert.All(pieces, piece => Assert.Contains(piece, problem));
    }
}
