using Htuc.Modeling.IO;
using static Htuc.Modeling.Tests.IO.Importers.ImportSamples;

namespace Htuc.Modeling.Tests.IO.Importers;

public class PglibUcFileTests
{
    [Fact]
    public void Every_field_arrives()
    {
        var imported = PglibUcFile.Read(PglibPath);
        var model = imported.Value;
        var (unit, peak) = (model.ThermalUnits[0], model.ThermalUnits[1]);

        Assert.Empty(imported.Notes);
        Assert.Equal(("tiny-pglib", Horizon.Hourly(4)), (model.Name, model.Horizon));
        Assert.Equal([100, 170, 60, 150], Assert.Single(model.Network.Buses).Load.ToArray(4));
        Assert.Equal([0, 20, 0, 0], Assert.Single(model.ReserveZones).RequirementMw.ToArray(4));
        Assert.Equal((40, 140, 1), (unit.MinPowerMw[0], unit.MaxPowerMw[0], unit.MustRun[3]));
        Assert.Equal((30, 100, true), (unit.RampUpMwPerHour, unit.RampDownMwPerHour, unit.RampsThroughStartAndStop));
        Assert.Equal((40, 40, 3, 2), (unit.StartupLimitMw, unit.ShutdownLimitMw, unit.MinUpTime.Hours, unit.MinDownTime.Hours));
        Assert.Equal((UnitState.On(TimeSpan.FromHours(5)), 80), (unit.Initial, unit.InitialPowerMw));
        Assert.Equal(1400, unit.CostPerHourAt(120, 0));
        Assert.Equal(UnitState.Off(TimeSpan.FromHours(1)), peak.Initial);
        Assert.Equal([new(TimeSpan.FromHours(1), 50), new(TimeSpan.FromHours(2), 120)], peak.StartupCosts);
        Assert.Equal(
            (true, 5, 30), (model.WindFarms[0].Curtailable, model.WindFarms[0].MinPowerMw[2], model.WindFarms[0].PowerMw[2]));
        Assert.False(model.WindFarms[1].Curtailable);
    }

    [Fact]
    public void A_curve_that_is_not_convex_becomes_its_envelope()
    {
        var imported = PglibUcFile.Parse(Pglib.With("\"cost\": 1100", "\"cost\": 1300"));

        // The chord from (40, 500) to (140, 1700) passes 100 MW at 1220.
        Assert.Equal(1220, imported.Value.ThermalUnits[0].CostPerHourAt(100, 0), 9);
        Assert.Contains("base (lower by up to 80 per hour)", Assert.Single(imported.Notes));
    }

    [Theory]
    [InlineData("\"must_run\": 1,", "\"must_run\": 1, \"fuel\": \"coal\",", "'fuel' is not part of PGLib-UC")]
    [InlineData("\"time_periods\": 4,", "\"time_periods\": 4, \"lines\": {},", "'lines' is not part of PGLib-UC")]
    [InlineData("\"name\": \"base\"", "\"name\": \"other\"", "named by their key")]
    [InlineData("\"power_output_t0\": 0", "\"power_output_t0\": 30", "contradict 'unit_on_t0'")]
    [InlineData("\"mw\": 140", "\"mw\": 130", "end below the maximum power")]
    [InlineData("\"mw\": 25", "\"mw\": 20", "first point is not at the minimum")]
    [InlineData("\"lag\": 2, \"cost\": 120", "\"lag\": 4, \"cost\": 120", "quick restart")]
    public void What_is_not_carried_over_is_noted(string old, string replacement, string note) =>
        Assert.Contains(CaseFile.Parse(Pglib.With(old, replacement)).Warnings, warning => warning.Contains(note));

    [Theory]
    [InlineData("\"ramp_up_limit\": 30,", "", "$.thermal_generators.base.ramp_up_limit", "no such field")]
    [InlineData("\"ramp_up_limit\": 30", "\"ramp_up_limit\": \"fast\"", "$.thermal_generators.base.ramp_up_limit", "fast")]
    [InlineData("startup_limit\": 40", "startup_limit\": 9", "$.thermal_generators.base.ramp_startup_limit", "never start")]
    [InlineData("\"power_output_t0\": 80", "\"power_output_t0\": 141", "$.thermal_generators.base.power_output_t0", "141")]
    [InlineData("\"cost\": 120", "\"cost\": 10", "$.thermal_generators.peak.startup", "warmer start")]
    [InlineData("[100, 170, 60, 150]", "[100, 170, 60]", "$.demand", "3")]
    [InlineData("[0, 20, 0, 0]", "[0, -20, 0, 0]", "$.reserves", "-20")]
    [InlineData("[0, 0, 5, 0]", "[0, 0, 31, 0]", "$.renewable_generators.wind.power_output_minimum", "period 3")]
    [InlineData("\"time_periods\": 4", "\"time_periods\": 4000000", "$.time_periods", "4000000")]
    [InlineData("\"peak\": {", "\"base\": {", "$.thermal_generators.base", "twice")]
    public void Bad_input_is_refused_with_its_place(string old, string replacement, string path, string cause)
    {
        var problem =
            Assert.Single(Assert.Throws<CaseFormatException>(() => CaseFile.Parse(Pglib.With(old, replacement))).Problems);

        Assert.Equal(path, problem.Path);
        Assert.NotNull(problem.Line);
        Assert.Contains(cause, problem.Cause);
    }

    [Theory]
    [InlineData("rts_gmlc-2020-07-06", 73, 81, 1)]
    [InlineData("rts_gmlc-2020-08-12", 73, 81, 1)]
    [InlineData("ca-2014-09-01_reserves_3", 610, 0, 0)]
    public void The_library_s_instances_lose_nothing(string name, int units, int renewables, int restartNotes)
    {
        var imported = PglibUcFile.Read(Repository.External($"public/pglib-uc/{name}.json"));

        Assert.Equal((48, units, renewables),
            (imported.Value.Horizon.Periods, imported.Value.ThermalUnits.Count, imported.Value.WindFarms.Count));
        Assert.Equal(restartNotes, imported.Notes.Count);
        Assert.All(imported.Notes, note => Assert.StartsWith("A quick restart", note));
    }
}
