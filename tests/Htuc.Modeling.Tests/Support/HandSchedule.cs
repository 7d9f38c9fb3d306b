namespace Htuc.Modeling.Tests.Support;

/// <summary>A model with nearly every feature, and a feasible schedule for it worked out by hand.</summary>
internal static class HandSchedule
{
    public static HtucModel Model(double? overloadCost = null, double capacityMw = 80)
    {
        var (a, c) = (new Bus("a"), new Bus("c") { Load = 10 });
        var b = new Bus("b") { Load = [100, 130, 105, 70], DeficitCostPerMwh = 1000 };
        var network = DcNetwork.Builder().AddLine(a, b, 0.1, capacityMw, "strong").AddLine(a, b, 0.3, null, "weak")
            .AddLink(b, c, 20, "cable").WithOverloadCost(overloadCost).Build();
        var coal = ThermalUnit.Builder("coal").At(a).WithPower(20, 100).WithCosts(10, 5, perStop: 7)
            .WithStartupCosts(new(Hours(2), 60), new(Hours(5), 100), new(Hours(6), 900))
            .WithRamps(30, 30).WithStartAndStopLimits(40, 40).WithMinimumTimes(Hours(2), Hours(2))
            .WithInitialState(UnitState.Off(Hours(5))).WithMustRun([1, 0, 0, 0]).WithAvailability([1, 1, 1, 0]).Build();
        var lower = HydroPlant.Builder("lower").At(b).WithReservoir(0, 10, 5).WithForebay(100, 1).WithTailrace(50, 0.1)
            .WithUnits(1, new Turbine { MinFlowM3PerS = 15, MaxFlowM3PerS = 100, MaxPowerMw = 45, Efficiency = [0.9] })
            .WithLevelLines(new(1, 100), new(0.1, 50))
            .WithPiecewise(new([new(0.5, 0, 0), new(0.3, 0.2, 0)], [new(0.01, 0)]))
            .WithFormulation(HpfFormulation.PlantBinary).Build();
        var turbine = new Turbine
        {
            MinFlowM3PerS = 10,
            MaxFlowM3PerS = 100,
            MinPowerMw = 5,
            MaxPowerMw = 50,
            Productivity = 0.5
        };
        var upper = HydroPlant.Builder("upper").At(a).WithReservoir(9, 11, 10, 50, 9.5).WithInflow(50)
            .WithUnits(2, turbine, group => group.Named("pair").WithMinimumTimes(Hours(2), Hours(1)).WithMaxStartups(1)
                .WithStartupCost(3).WithUnitsOut([0, 0, 0, 1]).WithMinUnitsOn([0, 0, 1, 0]))
            .WithOutflowLimits(20, 140).FlowsInto(lower, Hours(1.5), 20).WithFormulation(HpfFormulation.EqualFlow).Build();
        return HtucModel.Builder(Horizon.Hourly(4)).Named("by hand").WithCurrency("R$").WithNetwork(network)
            .Add(coal).Add(upper, lower)
            .Add(WindFarm.Builder("wind").At(b).WithPower(30).Curtailable().WithMinPower(10).Build())
            .Add(ReserveZone.Builder("west").Covering(a).WithRequirement(10).WithShortfallCost(50).Build())
            .WithFutureCost(FutureCostFunction.Builder().AddCut(1000, (upper, 10), (lower, 20)).AddCut(600, (upper, 1)).Build())
            .WithScenarios(
                Scenario.Builder("usual").WithProbability(0.75).Build(),
                Scenario.Builder("high").WithProbability(0.25).WithLoad(b, [100, 130, 105, 80]).Build())
            .WithRiskAversion(new(0.5, 0.5)).Build();
    }

    /// <summary>A fresh result. Its series are arrays, so that a test can spoil them.</summary>
    /// <remarks>
    /// "usual" costs 128 + 11,600 + 802.16 and "high" 10,000 more. That adds 2,500 to the mean and 5,000 to the dearer half.
    /// </remarks>
    public static SolveResult Result(HtucModel model) => SolveResult.For(model, SolveStatus.Optimal) with
    {
        Objective = 12_530.16 + 3_750,
        LowerBound = 16_000,
        Method = "benders",
        Elapsed = TimeSpan.FromSeconds(1.25),
        FirstStageCosts = new() { Fixed = 15, Startup = 106, Shutdown = 7 },
        Commitment = new(4)
        {
            ThermalUnits = [new("coal", States("1110"))],
            HydroPlants =
            [
                new("upper") { UnitGroups = [new("pair", [States("1111"), States("1100")])] },
                new("lower") { EquivalentUnits = [new("b", States("1111"))] },
            ],
        },
        Dispatches = [Dispatch("usual", 0.75, 10), Dispatch("high", 0.25, 20)],
        History =
        [
            new() { Iteration = 1, Phase = "warm-up", Elapsed = TimeSpan.FromSeconds(0.5), LowerBound = 9_000 },
            new() { Iteration = 2, Phase = "master", Elapsed = TimeSpan.FromSeconds(1), LowerBound = 16_000,
                UpperBound = 16_280.16 },
        ],
    };

    public static bool[] States(string onOrOff) => [.. onOrOff.Select(state => state == '1')];

    private static TimeSpan Hours(double hours) => TimeSpan.FromHours(hours);

    private static double[] Of(params double[] values) => values;

    private static ScenarioDispatch Dispatch(string name, double probability, double deficitMw) => new(name, probability)
    {
        Costs = new() { Variable = 1400, Deficit = 1000 * deficitMw, ReserveShortfall = 200, Future = 802.16 },
        ThermalUnits = [new("coal") { PowerMw = Of(40, 60, 40, 0), ReserveMw = Of(0, 0, 0, 0) }],
        HydroPlants = [Upper(), Lower()],
        WindFarms = [new("wind") { PowerMw = Of(20, 20, 20, 20), CurtailedMw = Of(10, 10, 10, 10) }],
        Buses =
        [
            new("a") { DeficitMw = Of(0, 0, 0, 0), PricePerMwh = Of(10, 10, 10, 1000) },
            new("b") { DeficitMw = Of(0, 0, 0, deficitMw), PricePerMwh = Of(10, 12, 10, 1000) },
            new("c") { DeficitMw = Of(0, 0, 0, 0), PricePerMwh = Of(10, 12, 10, 1000) },
        ],
        Lines =
        [
            new("strong") { FlowMw = Of(60, 75, 48.75, 18.75), CongestionPricePerMwh = Of(0, 2, 0, 0) },
            new("weak") { FlowMw = Of(20, 25, 16.25, 6.25), CongestionPricePerMwh = Of(0, 0, 0, 0) },
        ],
        Links = [new("cable") { FlowMw = Of(10, 10, 10, 10) }],
        ReserveZones = [new("west") { ShortfallMw = Of(0, 0, 0, 4), PricePerMwh = Of(0, 0, 0, 50) }],
    };

    private static HydroDispatch Upper() => new("upper")
    {
        VolumeHm3 = Of(9.892, 9.784, 9.784, 9.784),
        TurbinedM3PerS = Of(80, 80, 50, 50),
        SpilledM3PerS = Of(0, 0, 0, 0),
        PowerMw = Of(40, 40, 25, 25),
        WaterValuePerHm3 = Of(10, 10, 10, 10),
        UnitGroups =
        [
            new("pair")
            {
                FlowM3PerS = Of(80, 80, 50, 50),
                PowerMw = Of(40, 40, 25, 25),
                ReserveMw = Of(10, 10, 10, 6),
                Units =
                [
                    new() { FlowM3PerS = Of(40, 40, 50, 50), PowerMw = Of(20, 20, 25, 25) },
                    new() { FlowM3PerS = Of(40, 40, 0, 0), PowerMw = Of(20, 20, 0, 0) },
                ],
            },
        ],
    };

    // It passes on what arrives: the means of the outflows one and two periods earlier.
    private static HydroDispatch Lower() => new("lower")
    {
        VolumeHm3 = Of(5, 5, 5, 5),
        TurbinedM3PerS = Of(20, 50, 80, 65),
        SpilledM3PerS = Of(0, 0, 0, 0),
        PowerMw = Of(10, 20, 30, 25),
        WaterValuePerHm3 = Of(20, 20, 20, 20),
        EquivalentUnits =
            [new("b") { FlowM3PerS = Of(20, 50, 80, 65), PowerMw = Of(10, 20, 30, 25), ReserveMw = Of(0, 0, 0, 0) }],
    };
}
