using System.Text;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public class CaseErrorTests
{
    // Apostrophes in the first two arguments stand for double quotes.
    [Theory]
    [InlineData("'rampUp': 60", "'rampUpp': 60", "$.thermalUnits[0].rampUpp", "Did you mean 'rampUp'?")]
    [InlineData("'rampUp': 60", "'rampUp': 60, 'RAMPUP': 61", "$.thermalUnits[0].RAMPUP", "given twice")]
    [InlineData("'lower': 1000", "'upper': 1000", "$.futureCost.cuts[0].waterValues.upper", "given twice")]
    [InlineData("'name': 'gas'", "'name': 'coal'", "$.thermalUnits[1].name", "no other thermal unit has")]
    [InlineData("'name': 'new'", "'name': 'old'", "$.hydroPlants[1].unitGroups[1].name", "no other unit group has")]
    [InlineData("260, 240]", "NaN, 240]", "$.network.buses[1].load[1]", "must be finite")]
    [InlineData("260, 240]", "'NaN', 240]", "$.network.buses[1].load[1]", "a finite number")]
    [InlineData("260, 240]", "1e999, 240]", "$.network.buses[1].load[1]", "a finite number")]
    [InlineData("260, 240]", "'260,5', 240]", "$.network.buses[1].load[1]", "decimal point")]
    [InlineData(
        "260, 240]", "260]", "$.network.buses[1].load", "a list of 2; expected one number, or one for each of the 3 periods")]
    [InlineData("[40, 50, 60]", "[40]", "$.scenarios[1].inflow.upper", "a list of 1")]
    [InlineData("'maxPower': 120, ", "", "$.thermalUnits[1].maxPower", "no such field")]
    [InlineData("'maxPower': 120, ", "'maxPower': 120 ", "$.thermalUnits[1].maxPower", "missing comma")]
    [InlineData("'periods': 3", "'periods': 2.5", "$.horizon.periods", "a whole number")]
    [InlineData("'formatVersion': 1", "'formatVersion': 2", "$.formatVersion", "not version 2")]
    [InlineData("'df2'", "'df9'", "$.hydroPlants[0].hpf", "df1 to df5")]
    [InlineData("'bus': 'isle'", "'bus': 'isles'", "$.windFarms[0].bus", "no bus named 'isles'. Did you mean 'isle'?")]
    [InlineData("'startupLimit': 55", "'startupLimit': 39", "$.thermalUnits[0].startupLimit", "could never start")]
    [InlineData("'power': 70", "'power': 151", "$.thermalUnits[0].initial.power", "thermal unit 'coal'")]
    [InlineData("'lower': 1000", "'ghost': 1000", "$.futureCost.cuts[0].waterValues.ghost", "no hydro plant named 'ghost'")]
    [InlineData("'upper': [40", "'ghost': [40", "$.scenarios[1].inflow.ghost", "no hydro plant named 'ghost'")]
    [InlineData(
        "[55]", "[55], 'downstream': { 'plant': 'upper' }", "$.hydroPlants[0].downstream.plant", "'upper' -> 'lower' -> 'upper'")]
    [InlineData("-0.4", "0", "$.network.lines[1].reactance", "line 'L2'")]
    [InlineData("-0.4", "-0.05", "$.network.lines", "'L2'")]
    [InlineData("'probability': 0.75", "'probability': 0.65", "$.scenarios", "sum to 0.9")]
    public void OneMistakeIsOneProblemAtItsPath(string piece, string replacement, string path, string cause)
    {
        var problem = Assert.Single(CaseText.ProblemsOf(CaseText.With(piece.Replace('\'', '"'), replacement.Replace('\'', '"'))));

        Assert.Equal(path, problem.Path);
        Assert.Contains(cause, problem.Cause);
    }

    [Fact]
    public void TheMessageNamesTheFileAndEveryProblemWithItsLine()
    {
        var text = """
            { "formatVersion": 1, "horizon": { "periods": 2 },
              "network": { "buses": [{ "name": "A", "lod": 5 }] },
              "thermalUnits": [{ "name": "T", "bus": "A", "minPower": 9, "maxPower": 8, "variableCost": 1 }] }
            """;

        var error = Assert.Throws<CaseFormatException>(() => CaseFile.Read(Encoding.UTF8.GetBytes(text), "day.json"));

        Assert.Equal(
            """
            'day.json' has 2 problems:
              $.network.buses[0].lod (line 2): Unknown field. Did you mean 'load'?
              $.thermalUnits[0].minPower (line 3): In thermal unit 'T', this is 9; expected at most the maximum power, 8.
            """,
            error.Message, ignoreLineEndingDifferences: true);
    }

    [Theory]
    [InlineData("", "holds no JSON")]
    [InlineData("{ \"formatVersion\": 1, ", "ends too soon")]
    [InlineData("% A remark\n{ \"formatVersion\": 1 }", "must begin with {")]
    [InlineData("[]", "Expected an object")]
    [InlineData("period,load\n1,5", "must begin with {")]
    [InlineData("PK\u0003\u0004....", "zip archive")]
    public void WhatIsNoCaseSaysSo(string text, string cause) =>
        Assert.Contains(cause, Assert.Single(CaseText.ProblemsOf(text)).Cause);

    [Fact]
    public void AStrayByteInUtf8IsRefusedRatherThanGarblingEveryAccent()
    {
        var bytes = Encoding.UTF8.GetBytes(CaseText.EveryField);
        bytes[bytes.AsSpan().IndexOf("every field"u8)] = 0xE9;

        Assert.Equal(4, Assert.Single(Assert.Throws<CaseFormatException>(() => CaseText.Read(bytes)).Problems).Line);
    }

    [Fact]
    public void GzipCutShortAnywhereIsRefused()
    {
        var zipped = SavedFormTests.Gzip(Encoding.UTF8.GetBytes(CaseText.EveryField));

        Assert.All(Enumerable.Range(2, zipped.Length - 2), length =>
            Assert.Throws<CaseFormatException>(() => CaseText.Read(zipped[..length])));
    }

    [Fact]
    public void ControlCharactersInANameDoNotReachTheTerminal() => Assert.Contains(
        @"'\u001B[2J'", Assert.Single(CaseText.ProblemsOf(CaseText.With("\"bus\": \"isle\"", "\"bus\": \"\\u001b[2J\""))).Cause);

    [Fact]
    public void AFileThatCannotBeReadIsNamed()
    {
        Assert.Contains(
            "'absent.json': there is no such", Assert.Throws<FileNotFoundException>(() => CaseFile.Read("absent.json")).Message);
        Assert.Contains("it is a folder", Assert.Throws<IOException>(() => CaseFile.Read(Repository.Root)).Message);
    }
}
