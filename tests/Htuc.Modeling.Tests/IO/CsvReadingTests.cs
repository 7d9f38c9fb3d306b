using System.Text;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public sealed class CsvReadingTests : IDisposable
{
    private static readonly HtucModel Model = CaseFile.Parse(CaseText.EveryField);
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("period,north\n1,1200.5\n2,-3\n3,7")]
    [InlineData("north\r1200.5\r-3\r7\r")]
    [InlineData("Loads\nnorth\n1200,5\n-3\n7")]
    [InlineData("Period;NORTH\r\n1;1.200,5\r\n2;-3\r\n3;7\r\n")]
    [InlineData("sep=|\nperiod|north\n1|1 200,5\n2|\u22123\n3|7")]
    [InlineData("period\tnorth (MW)\n0\t1,200.5\n1\t-3\n2\t7e0")]
    [InlineData("\"period\", \"north\"\n\"1\", \"1200,5\"\n\"2\", \"-3\"\n\"3\", \" 7 \"")]
    [InlineData("Loads, Monday;;\nYear;2024;\n;;\nperiod;north;\nh;MW;\n1;1200,5;\n\n;;\n2;-3;\n3;7;\n\nSource: the operator;;")]
    [InlineData("period,north\n3,7\n1,1200.5\n2,-3")]
    [InlineData("hour,north\n21,1200.5\n24,-3\n3,7")]
    [InlineData(",north\n0,1200.5\n1,-3\n2,7")]
    [InlineData(",,\n,period,north\n,1,1200.5\n,2,-3\n,3,7")]
    [InlineData("date,hour,north\n2024-01-01,23,1200.5\n2024-01-02,0,-3\n2024-01-02,1,7")]
    [InlineData("period,north,note\n00:00,1200.5,\"two\nlines\"\n00:30,-3\n01:00,7,peak")]
    [InlineData("Year,Month,Day,Period,north,Remarks\n2020,1,1,1,1200.5\n2020,1,1,2,-3\n2020,1,2,1,7,a new day")]
    public void AnyFormGivesTheSameLoads(string text)
    {
        var path = scratch.Write("loads.csv", text);

        Assert.Equal([1200.5, -3, 7], Model.WithLoadsFromCsv(path).Network.Buses[0].Load.ToArray(3));
        Assert.Equal([1200.5, -3, 7], Assert.Single(CsvFile.ReadSeries(path)).Value.ToArray(3));
    }

    [Theory]
    [InlineData(1252)]
    [InlineData(1200)]
    [InlineData(850)]
    public void AnAccentedNameIsFoundInAnyEncoding(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var path =
            scratch.Write("loads.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes("Período;São João\n1;1\n2;2\n3;3")]);

        var model = Model.WithLoadsFromCsv(path, codePage == 850 ? new() { LegacyEncoding = encoding } : null);

        Assert.Equal([1.0, 2, 3], model.ThermalUnits[0].Bus.Load.ToArray(3));
        Assert.Equal(15, model.Network.Buses[2].Load[0]);
    }

    [Theory]
    [InlineData("period,north\n1,1.234\n2,5\n3,6", null, 1.234)]
    [InlineData("period;north\n1;1.234\n2;5,5\n3;6", null, 1234)]
    [InlineData("period;north\n1;1.234\n2;0.500\n3;6", null, 1.234)]
    [InlineData("period;north\n1;1.234\n2;5\n3;6", true, 1234)]
    [InlineData("period;north\n1;1.234\n2;5\n3;6", false, 1.234)]
    public void TheTableOrTheUserSettlesAnAmbiguousNumber(string text, bool? comma, double first) => Assert.Equal(
        first, CsvFile.ReadSeries(scratch.Write("loads.csv", text), new() { DecimalComma = comma })["north"][0]);

    [Theory]
    [InlineData("Title\n\nperiod;north\n1;5\n2;1.234\n3;6", "B5", "'1.234' may be 1.234 or 1234")]
    [InlineData("period,north\n1,\"1,234\"\n2,5\n3,6", "B2", "'1,234' may be 1234 or 1.234")]
    [InlineData("sep=;\nperiod;north\n1;1,5\n2;2.5\n3;6", "B3", "decimal comma, as in B2")]
    [InlineData("period,north\n1,1,5\n2,2\n3,6", "C2", "column that has no name")]
    [InlineData("period,north\n1,1\n2,\n3,6", "B3", "an empty cell")]
    [InlineData("period,north\n1,1\n2,NaN\n3,6", "B3", "found 'NaN'")]
    [InlineData("period,north\n1,1\n2,5%\n3,6", "B3", "found '5%'")]
    [InlineData("period,north\n1,1\n2,1e8\n3,6", "B3", "from -1e7 to 1e7")]
    [InlineData("period,nort\n1,1\n2,2\n3,6", "B1", "no bus named 'nort'. Did you mean 'north'?")]
    [InlineData("period,north (kW)\n1,1\n2,2\n3,6", "B1", "no bus named 'north (kW)'")]
    [InlineData("period,north,North\n1,1,1\n2,2,2\n3,6,6", "C1", "given twice")]
    [InlineData("period,north\n1,1\n2,2\n2,6", "A4", "Period 2 is given twice, also in row 3")]
    [InlineData("period,north\n1,1\n2,2\n4,6", "A4", "Period 3 is missing")]
    [InlineData("period,north\n1,1\n2,2", "A3", "2 rows of numbers; expected one for each of the 3 periods")]
    [InlineData("time,north\n2024-01-03,1\n2024-01-02,2\n2024-01-01,3", "A2", "backwards")]
    [InlineData("hour,north\n1,1\n10,2\n2,3", "A4", "not as text")]
    [InlineData("period,north\n1,\"1\n2,2\n3,6", "$", "never closed")]
    [InlineData("1,5.5\n2,6\n3,7\n4,8", "$", "no header")]
    [InlineData("time,north\n00:00,1\n00:30,2\nTotal,3", "A4", "taken for data")]
    [InlineData("", "$", "no header")]
    public void AMistakeNamesItsCell(string text, string cell, string cause)
    {
        var path = scratch.Write("loads.csv", text);

        var error = Assert.Throws<CaseFormatException>(() => Model.WithLoadsFromCsv(path));

        Assert.Equal((path, cell), (error.FileName, Assert.Single(error.Problems).Path));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void NumberedBusesMayHeadColumns()
    {
        var model = CaseFile.Read(Repository.Case("south46-40"));
        var rows = string.Concat(Enumerable.Range(1, 24).Select(t => $"\n{t},{t + 10}"));

        var buses = model.WithLoadsFromCsv(scratch.Write("loads.csv", "Loads\n7,9" + rows)).Network.Buses;

        Assert.Equal((24, 34), (buses.Single(bus => bus.Name == "7").Load[23], buses.Single(bus => bus.Name == "9").Load[23]));
    }

    [Fact]
    public void InflowsWindAndCutsReachTheirComponents()
    {
        var model = Model
            .WithInflowsFromCsv(scratch.Write("inflows.csv", "period,lower [m3/s]\n1,4\n2,5\n3,6"))
            .WithWindFromCsv(scratch.Write("wind.csv", "coast\n7\n8\n9"))
            .WithFutureCostFromCsv(scratch.Write("cuts.csv", "cut;intercept;upper;lower\n1;1.000,5;2;3\n2;900;1;0"));

        Assert.Equal([4.0, 5, 6], model.HydroPlants[0].Downstream.InflowM3PerS.ToArray(3));
        Assert.Equal([7.0, 8, 9], model.ActiveScenarios[1].WindMw(model.WindFarms[0]).ToArray(3));
        Assert.Equal((950.5, 800), (model.FutureCost.CostAt(_ => 10), model.FutureCost.CostAt(_ => 100)));
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void AForecastThatEveryScenarioReplacesIsWarnedOf()
    {
        var model = Model.ForScenario(Model.Scenarios[0]).WithWindFromCsv(scratch.Write("wind.csv", "coast\n7\n8\n9"));

        Assert.Contains("own wind for 'coast'", Assert.Single(model.Warnings));
    }

    [Fact]
    public void ScenariosTakeMergedCellsPercentagesAndBlankSeries()
    {
        var model = Model.WithScenariosFromCsv(scratch.Write("scenarios.csv", """
            scenario;probability;period;coast;load:isle;inflow: upper
            gale;12,5%;1;50;1;
            ;;2;60;2;
            ;;3;70;3;
            súbito;87,5%;3;;;9
            súbito;0,875;2;;;8
            súbito;;1;;;7
            """));

        Assert.Equal(
            [("gale", 0.125), ("súbito", 0.875)], model.Scenarios.Select(scenario => (scenario.Name, scenario.Probability)));
        Assert.Equal([70.0, 20], model.Scenarios.Select(scenario => scenario.WindMw(model.WindFarms[0])[2]));
        Assert.Equal([3.0, 15], model.Scenarios.Select(scenario => scenario.LoadMw(model.Network.Buses[2])[2]));
        Assert.Equal([23.0, 9], model.Scenarios.Select(scenario => scenario.InflowM3PerS(model.HydroPlants[0])[2]));
    }

    [Theory]
    [InlineData("scenario,probability,coast\na,0.9,1\na,,1\na,,1", "sum to 0.9")]
    [InlineData("scenario,probability,coast\na,1,1\na,0.5,1\na,,1", "B3 (line 3): Expected the scenario's probability in B2, 1.")]
    [InlineData("scenario,coast\na,1\na,1\na,1\nb,1", "The scenario 'b' has 1 rows")]
    [InlineData("scenario,inflow:ghost\na,1\na,1\na,1", "no hydro plant named 'ghost'")]
    [InlineData("scenario,coast\na,1\na,-1\na,1", "B3 (line 3): In the column 'coast', expected a number from 0")]
    [InlineData("period,coast\n1,1\n2,1\n3,1", "no column 'scenario'")]
    public void WrongScenariosAreRefused(string text, string cause) => Assert.Contains(
        cause, Assert.Throws<CaseFormatException>(() =>
            Model.WithScenariosFromCsv(scratch.Write("scenarios.csv", text))).Message);

    [Fact]
    public void EveryMutationGivesAModelOrAnError()
    {
        var original =
            "Title\nscenario;probability;period;coast;isle\na;40%;1;1,5;2\n;;2;3;4\n;;3;5;6\n\"b\";0,6;1;7\nb;;2;8\nb;;3;9\n"u8;
        var models = 0;
        for (var seed = 0; seed < Mutations.Count / 4; seed++)
        {
            var path = scratch.Write("scenarios.csv", Mutations.OfBytes(original.ToArray(), new Random(seed)));
            var error = Record.Exception(() => seed % 4 == 0 ? CsvFile.ReadSeries(path) : Model.WithScenariosFromCsv(path));

            Assert.True(error is null or CaseFormatException, $"Seed {seed}: {error}");
            models += error is null ? 1 : 0;
        }

        Assert.InRange(models, 1, Mutations.Count / 8);
    }

    public void Dispose() => scratch.Dispose();
}
