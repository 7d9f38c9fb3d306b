namespace Htuc.Modeling.Tests.Cli;

public sealed class CsvOptionTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string casePath;

    public CsvOptionTests() => casePath = scratch.Write("case.json", """
        { "formatVersion": 1, "horizon": { "periods": 2 }, "network": { "buses": [{ "name": "Юг", "load": 5 }] },
          "thermalUnits": [{ "name": "=coal", "bus": "Юг", "maxPower": 2000, "variableCost": 10 }] }
        """);

    [Fact]
    public void ATableGoesInAndTablesComeOut()
    {
        // The heading is the bus's name in Windows-1251.
        var loads = scratch.Write("loads.csv", [.. "period;"u8, 0xDE, 0xE3, .. "\n1;1.234\n2;50"u8]);
        var result = scratch["out/result.json"];
        string[] tables = ["--loads-csv", loads, "--csv-encoding", "1251", "--csv-decimal", "comma"];

        var run = CliRun.Of(["solve", casePath, "--csv", scratch["out"], "--out", result, .. tables]);

        Assert.True(run.ExitCode == 0, run.Error);
        Assert.Equal(
            ["forecast;1;'=coal;1;1234;", "forecast;2;'=coal;1;50;"], File.ReadAllLines(scratch["out/thermal_units.csv"])[1..]);
        Assert.StartsWith("optimal;12840;", File.ReadAllLines(scratch["out/summary.csv"])[1]);
        Assert.Equal(0, CliRun.Of(["check", casePath, result, .. tables]).ExitCode);
        Assert.Equal(1, CliRun.Of("check", casePath, result).ExitCode);
    }

    [Fact]
    public void AnAmbiguousCellIsBadInput()
    {
        var run = CliRun.Of("solve", casePath, "--loads-csv", scratch.Write("loads.csv", "period;Юг\n1;1.234\n2;50"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("B2 (line 2)", run.Error);
    }

    [Theory]
    [InlineData("--csv")]
    [InlineData("--out")]
    public void AnOutputThatWouldReplaceATableStopsTheCommandBeforeItSolves(string option)
    {
        var loads = scratch.Write("buses.csv", "Юг\n1\n2");

        var run = CliRun.Of("solve", casePath, "--loads-csv", loads, option, option == "--csv" ? scratch.Folder : loads);

        Assert.Equal((2, "", "Юг\n1\n2"), (run.ExitCode, run.Out, File.ReadAllText(loads)));
    }

    public void Dispose() => scratch.Dispose();
}
