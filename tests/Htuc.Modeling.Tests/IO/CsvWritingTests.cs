using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public sealed class CsvWritingTests : IDisposable
{
    private static readonly SolveResult Result = HandSchedule.Result(HandSchedule.Model());
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("summary", 1, "optimal,16280.16,16000,")]
    [InlineData("costs", 2, "high,0.25,15,106,7,1400,20000,0,200,0,802.16,22530.16")]
    [InlineData("thermal_units", 8, "usual,2,coal,1,60,0")]
    [InlineData("hydro_plants", 16, "high,1,upper,40,80,0,9.892,10")]
    [InlineData("unit_groups", 8, "usual,4,upper,pair,1,25,50,6")]
    [InlineData("hydro_units", 16, "usual,3,upper,pair,2,0,0,0")]
    [InlineData("equivalent_units", 8, "usual,3,lower,b,1,30,80,0")]
    [InlineData("wind_farms", 8, "high,4,wind,20,10")]
    [InlineData("buses", 24, "high,4,b,20,1000")]
    [InlineData("lines", 16, "usual,2,strong,75,2")]
    [InlineData("links", 8, "usual,1,cable,10")]
    [InlineData("reserve_zones", 8, "usual,4,west,4,50")]
    public void EachTableHasARowForEachScenarioPeriodAndComponent(string table, int rows, string row)
    {
        CsvFile.WriteResult(Result, scratch.Folder);
        var lines = File.ReadAllLines(scratch[$"{table}.csv"]);

        Assert.Equal(rows, lines.Length - 1);
        Assert.Single(lines, line => line.StartsWith(row, StringComparison.Ordinal));
        Assert.Single(lines.Select(line => line.Split(',').Length).Distinct());
        Assert.Contains($"`{table}.csv` | {lines[0].Replace("scenario,period,", "").Replace(",", ", ")} |",
            File.ReadAllText(Repository.PathOf("docs/csv.md")));
    }

    [Fact]
    public void ALaterResultLeavesNoRowsOfAnEarlierOne()
    {
        CsvFile.WriteResult(Result, scratch.Folder, new() { DecimalComma = true });
        Assert.Contains("usual;3;strong;48,75;0", File.ReadAllLines(scratch["lines.csv"]));

        CsvFile.WriteResult(SolveResult.For(HandSchedule.Model(), SolveStatus.Infeasible), scratch.Folder);

        Assert.Equal(12 + 1, Directory.GetFiles(scratch.Folder).Sum(file => File.ReadAllLines(file).Length));
        Assert.StartsWith("infeasible,,", File.ReadAllLines(scratch["summary.csv"])[1]);
    }

    [Fact]
    public void AUsersOwnFileIsNotOverwritten()
    {
        var own = scratch.Write("lines.csv", "name,from,to");

        Assert.Contains(own, Assert.Throws<IOException>(() => CsvFile.WriteResult(Result, scratch.Folder)).Message);
        Assert.Contains("it is a file", Assert.Throws<IOException>(() => CsvFile.WriteResult(Result, own)).Message);
        Assert.Equal("name,from,to", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@A1", "'@A1")]
    [InlineData("'=1", "''=1")]
    [InlineData("a;=1", "a;'=1")]
    [InlineData("a, \"b\"\nc", "\"a, \"\"b\"\"\nc\"")]
    [InlineData("São-João", "São-João")]
    public void ANameStaysTextAndReadsBack(string name, string cell)
    {
        var model = CaseFile.Parse(CaseText.EveryField);
        model = model.ToBuilder().Replace(model.Scenarios[0], model.Scenarios[0].ToBuilder().Named(name).Build()).Build();
        var path = scratch["scenarios.csv"];

        CsvFile.WriteScenarios(model, path);

        Assert.StartsWith(
            $"scenario,probability,period,wind:coast,load:isle,inflow:upper\n{cell},0.25,1,0,16,\n", File.ReadAllText(path));
        Assert.Equal([name, "wet"], model.WithScenariosFromCsv(path).Scenarios.Select(scenario => scenario.Name));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ScenariosReadBackExactly(bool comma)
    {
        var (model, path) = (CaseFile.Read(Repository.Case("south46-40")), scratch["scenarios.csv"]);

        CsvFile.WriteScenarios(model, path, new() { DecimalComma = comma });
        var read = model.WithScenariosFromCsv(path);

        Assert.Equal(
            model.Scenarios.SelectMany(scenario => scenario.WindsMw), read.Scenarios.SelectMany(scenario => scenario.WindsMw));
    }

    [Theory]
    [InlineData('|')]
    [InlineData(';')]
    public void NamesThatAllHoldAnotherSeparatorReadBack(char separator)
    {
        var model = TwoUnitTown.Builder().Build();
        model = model.ToBuilder().WithScenarios(model.Scenarios.Select(one =>
            one.ToBuilder().Named($"wet{separator}{one.Name}").Build())).Build();

        CsvFile.WriteScenarios(model, scratch["scenarios.csv"]);

        Assert.Equal(
            model.Scenarios.Select(one => one.Name),
            model.WithScenariosFromCsv(scratch["scenarios.csv"]).Scenarios.Select(one => one.Name));
    }

    [Theory]
    [InlineData(199, true)]
    [InlineData(200, false)]
    public void ATableOfMoreRowsThanTheReaderTakesIsKnown(int scenarios, bool canBeRead)
    {
        var model = HtucModel.Builder(Horizon.Hourly(10_000))
            .Add(ThermalUnit.Builder("gas").At(new("town")).WithPower(0, 1).Build())
            .WithScenarios(Enumerable.Range(0, scenarios).Select(k => Scenario.Builder($"s{k}").Build())).Build();

        Assert.Equal(canBeRead, ScenarioTable.CanBeRead(model, scratch.Write("scenarios.csv", "")));
    }

    public void Dispose() => scratch.Dispose();
}
