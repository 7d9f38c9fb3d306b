// A cap on emissions, with permits bought before the load is known. Run it with: dotnet run samples/user-constraint.cs
#:project ../src/Htuc.Modeling
#:property PublishAot=false

using Htuc.Modeling;
using Htuc.Modeling.Algebra;

var town = new Bus("town") { Load = [100, 200, 150] };
var coal = ThermalUnit.Builder("coal").At(town).WithPower(50, 160).WithCosts(perMwh: 10, perStart: 100).Build();
var gas = ThermalUnit.Builder("gas").At(town).WithPower(20, 100).WithCosts(perMwh: 30, perHourOn: 40).Build();
var model = HtucModel.Builder(Horizon.Hourly(3)).WithNetwork(town).Add(coal, gas)
    .WithScenarios(Scenario.Builder("low").WithLoad(town, [100, 140, 150]).Build(), Scenario.Builder("high").Build())
    .Build();

var capped = model.ToBuilder().AddRule(m =>
{
    var permits = m.FirstStage.AddVariable("permits", owner: null, period: null);
    m.FirstStage.AddCost(25 * permits);

    var tonnes = LinearExpression.Sum(m.Periods, t => 1.0 * m.PowerMw(coal, t) + 0.5 * m.PowerMw(gas, t));
    m.SecondStage.Add("emissions", owner: null, period: null, tonnes <= 380 + permits);
}).Build();

var result = capped.Solve(new() { Gap = 0 });
Console.WriteLine($"Without the cap: {model.Solve().Objective:0}");
Console.WriteLine($"With the cap: {result.Objective:0}, of which permits {result.FirstStageCosts!.Rules:0}");
