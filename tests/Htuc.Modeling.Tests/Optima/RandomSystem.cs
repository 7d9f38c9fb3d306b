using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

/// <summary>Draws a small system in which any feature may meet any other. Some are infeasible.</summary>
internal sealed class RandomSystem
{
    private readonly Random random;
    private readonly int periods;
    private readonly Bus[] buses;

    private RandomSystem(Random random)
    {
        (this.random, periods) = (random, random.Next(1, 6));
        buses = Several(1, 4, k => new Bus($"bus {k}")
        {
            Load = Chance(0.2) ? Pick(0, -4) : ByPeriod(5, 55),
            DeficitCostPerMwh = Chance(0.9) ? Pick(60, 300, 1000) : null,
        });
    }

    /// <summary>The first few seeds, or the range in HTUC_SEEDS, such as 0-1999.</summary>
    public static TheoryData<int> Seeds(int count)
    {
        var ends = Array.ConvertAll((Environment.GetEnvironmentVariable("HTUC_SEEDS") ?? $"0-{count - 1}").Split('-'), int.Parse);
        return [.. Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)];
    }

    public static HtucModel Of(int seed)
    {
        var random = new Random(seed);
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return new RandomSystem(random).Model();
            }
            catch (ModelException) when (attempt < 50)
            {
                // The draw contradicts itself, as with a unit that must run while it is not available.
            }
        }
    }

    private HtucModel Model()
    {
        var units = Several(1, 3, Thermal);
        var lower = Chance(0.7) ? Plant("lower").Build() : null;
        HydroPlant[] plants = lower is null ? [] : Chance(0.5) ? [lower]
            : [Plant("upper").FlowsInto(lower, Hours(Pick(0, 0.75, 1, 2.5, 9)), Chance(0.5) ? 10 : [5, 25]).Build(), lower];
        var farms = Several(0, 1, k => WindFarm.Builder($"wind {k}").At(Pick(buses)).WithPower(ByPeriod(0, 30)))
            .Select(farm => (Chance(0.6) ? farm.Curtailable().WithMinPower(Pick(0, 8)) : farm).Build()).ToArray();
        var zones = Several(0, Pick(0, 2), k => ReserveZone.Builder($"zone {k}").Covering(buses.Where(_ => Chance(0.5)))
            .WithRequirement(ByPeriod(1, 25)).WithShortfallCost(Chance(0.8) ? Pick(3, 80) : null).Build());
        var weights = Several(1, 3, _ => random.Next(1, 6));
        var future = FutureCostFunction.Builder().Add(Several(1, 3, _ => new FutureCostCut(
            random.Next(-2000, 20_000), plants.Select(plant => KeyValuePair.Create(plant, Pick(0, 3, 15, 40) / Hm3PerMwh)))));
        return HtucModel.Builder(new(periods, Hours(Pick(1, 1, 0.5, 2)))).WithNetwork(Network())
            .Add(units).Add(Chance(0.25) ? [units[0].ToBuilder().Named("twin").Build()] : Array.Empty<ThermalUnit>())
            .Add(plants).Add(farms).Add(zones)
            .WithFormulation(HpfFormulation.FromName(Pick("count", "count", "count", "df4", "df5")))
            .WithFutureCost(plants.Length > 0 && Chance(0.8) ? future.Build() : null)
            .WithScenarios(weights.Select((weight, k) => Outcome(k, (double)weight / weights.Sum(), farms, plants)))
            .WithRiskAversion(Chance(0.2) ? new(Pick(0, 0.6, 0.9), Pick(0.3, 1)) : null).Build();
    }

    private Scenario Outcome(int k, double probability, WindFarm[] farms, HydroPlant[] plants)
    {
        var scenario = Scenario.Builder($"scenario {k}").WithProbability(probability).WithLoad(Pick(buses), ByPeriod(10, 70));
        Array.ForEach(farms, farm => scenario.WithWind(farm, ByPeriod(0, 30)));
        return (plants.Length > 0 && Chance(0.5) ? scenario.WithInflow(Pick(plants), ByPeriod(0, 50)) : scenario).Build();
    }

    private DcNetwork Network()
    {
        var network = DcNetwork.Builder().Add(buses).WithOverloadCost(Chance(0.3) ? Pick(5, 120) : null);
        foreach (var (to, from) in Enumerable.Range(1, buses.Length - 1).SelectMany(k => Several(1, 2, _ => (k, random.Next(k)))))
        {
            _ = Chance(0.15)
                ? network.AddLink(buses[from], buses[to], random.Next(5, 40))
                : network.AddLine(
                    buses[from], buses[to], Pick(0.1, 0.1, 0.2, 0.3, -0.037), Chance(0.6) ? random.Next(10, 50) : null,
                    phaseShiftDegrees: Pick(0, 0, 0, 0.5, -0.3));
        }

        return network.Build();
    }

    private ThermalUnit Thermal(int k)
    {
        var (least, most, isOn) = (Pick(0, 5, 10, 20, -10), random.Next(40, 90), Chance(0.5));
        var unit = ThermalUnit.Builder($"unit {k}").At(Pick(buses))
            .WithPower(Chance(0.15) ? ByPeriod(0, 20) : least, Chance(0.15) ? ByPeriod(20, most) : most)
            .WithCosts(Chance(0.2) ? ByPeriod(-5, 60) : random.Next(5, 50), ByPeriod(0, 300), Pick(0, 80, 400), Pick(0, 0, 60))
            .WithRamps(Sometimes(5, 40), Sometimes(5, 40), Chance(0.3))
            .WithStartAndStopLimits(Sometimes(20, 100), Sometimes(20, 100))
            .WithMinimumTimes(Duration(), Duration())
            .WithInitialState(new(isOn, Hours(Pick(0.5, 1, 2, 100))), isOn ? random.Next(least, most) : 0)
            .WithMustRun(Flags(0.1)).WithAvailability(Flags(0.15).ToArray(periods).Select(flag => 1 - flag).ToArray());
        _ = Chance(0.3) ? unit.WithCostCurve(new(Pick(0, 10), 50), new(30, 140), new(45, Pick(230, 700))) : unit;
        _ = Chance(0.1) ? unit.WithQuadraticCost(0.1, 20) : unit;
        _ = Chance(0.4)
            ? unit.WithStartupCosts(new(Hours(Pick(0, 1)), 20), new(Hours(Pick(1.5, 2)), 150), new(Hours(3), 500))
            : unit;
        return unit.Build();
    }

    // A plant whose power depends on the head has a spill limit, because the library would otherwise supply its own.
    private HydroPlantBuilder Plant(string name)
    {
        var (hasHead, isPinned, room) = (Chance(0.5), Chance(0.7), Pick(0, 0.05, 0.2, 0.5));
        var plant = HydroPlant.Builder(name).At(Pick(buses)).WithInflow(ByPeriod(0, 40))
            .WithReservoir(1 - room, 1 + room, 1, hasHead
                || Chance(0.3) ? Pick(30, 150) : null, Chance(0.2) ? 1 - room / 2 : null)
            .WithOutflowLimits(Chance(0.15) ? ByPeriod(0, 10) : (Series?)null, Chance(0.15) ? ByPeriod(30, 70) : (Series?)null);
        _ = hasHead ? plant.WithForebay(130, 20).WithTailrace(50, 0.1) : plant;
        for (var groups = Pick(0, 1, 1, 1, 2); groups > 0; groups--)
        {
            var (count, minFlow) = (random.Next(1, 5 - groups), Pick(0, 6, 12));
            var turbine = Turbine(25, minFlow, Pick(0.6, 1)) with { MinPowerMw = minFlow * Pick(0, 0.5) };
            turbine = hasHead
                ? turbine with { Productivity = null, Efficiency = [0.7, 0.02, -0.0005], HeadLoss = 0.004 }
                : turbine;
            plant.WithUnits(count, turbine, group => group.At(Chance(0.3) ? Pick(buses) : null)
                .WithMinimumTimes(Duration(), Duration()).WithStartupCost(Pick(0, 0, 70))
                .WithMaxStartups(Chance(0.4) ? Pick(0, 1, 1, 2) : null, Chance(0.3) ? Hours(2) : null)
                .WithInitialUnits(Several(count, count, _ => new UnitState(Chance(0.4), Hours(Pick(0.5, 1, 100, 100)))))
                .WithUnitsOut(Flags(0.25)).WithMinUnitsOn(Flags(0.1))
                .WithPiecewise(hasHead && isPinned
                    ? new([new(0.9, 0.05, -6), new(0.5, 0.25, -18)], [new(0.05, 0), new(0.15, -1.5)])
                    : null));
        }

        return plant;
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private T[] Several<T>(int least, int most, Func<int, T> make) =>
        [.. Enumerable.Range(1, random.Next(least, most + 1)).Select(make)];

    private double? Sometimes(int least, int most) => Chance(0.5) ? random.Next(least, most) : null;

    private TimeSpan Duration() => Hours(Pick(0, 0, 1, 1.2, 2, 3, 7));

    private Series ByPeriod(int least, int most) => Several(periods, periods, _ => (double)random.Next(least, most + 1));

    private Series Flags(double chanceOfAny) => Chance(chanceOfAny) ? Several(periods, periods, _ => Chance(0.3) ? 1.0 : 0) : 0;
}
