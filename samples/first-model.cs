// A coal unit in a city and a dam up north, under two views of the load. Run it with: dotnet run samples/first-model.cs
#:project ../src/Htuc.Modeling
#:property PublishAot=false

using Htuc.Modeling;

var north = new Bus("north");
var city = new Bus("city") { Load = [300, 450, 600, 400], DeficitCostPerMwh = 500 };
var network = DcNetwork.Builder().AddLine(north, city, reactance: 0.05, capacityMw: 280).Build();

var coal = ThermalUnit.Builder("coal").At(city)
    .WithPower(minMw: 110, maxMw: 400)
    .WithCosts(perMwh: 30, perHourOn: 200, perStart: 1000)
    .WithMinimumTimes(up: TimeSpan.FromHours(3), down: TimeSpan.FromHours(3))
    .Build();

var turbine = new Turbine { MinFlowM3PerS = 60, MaxFlowM3PerS = 200, MaxPowerMw = 160, Efficiency = [0.92] };
var dam = HydroPlant.Builder("dam").At(north)
    .WithReservoir(minHm3: 169, maxHm3: 431, initialHm3: 273)
    .WithForebay(780, 0.06).WithTailrace(705, 0.005)    // levels in m, as polynomials of volume and of outflow
    .WithInflow(m3PerS: 90)
    .WithUnits(count: 2, turbine)
    .Build();

// Each hm³ that is left at the end saves 4,000 later on.
var futureCost = FutureCostFunction.Builder().AddCut(intercept: 1_100_000, (dam, 4000)).Build();

var mild = Scenario.Builder("mild").WithProbability(0.7).Build();
var hot = Scenario.Builder("hot").WithProbability(0.3).WithLoad(city, [320, 520, 700, 450]).Build();

var model = HtucModel.Builder(Horizon.Hourly(4)).WithNetwork(network)
    .Add(coal).Add(dam).WithFutureCost(futureCost).WithScenarios(mild, hot)
    .Build();

var result = model.Solve();

Console.WriteLine(result);
Console.WriteLine($"Dam units on: {string.Join(' ', result.Commitment![dam].UnitGroups[0].UnitsOn)}");
foreach (var day in result.Dispatches)
{
    Console.WriteLine($"{day.Name}: coal {Row(day[coal].PowerMw)} MW; dam {Row(day[dam].PowerMw)} MW");
    Console.WriteLine($"{day.Name}: city price {Row(day[city].PricePerMwh)}");
}

static string Row(IEnumerable<double> values) => string.Join(' ', values.Select(value => Math.Round(value)));
