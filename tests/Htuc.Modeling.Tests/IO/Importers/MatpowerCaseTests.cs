using System.Globalization;
using Htuc.Modeling.Grid;
using Htuc.Modeling.IO;
using static Htuc.Modeling.Tests.IO.Importers.ImportSamples;

namespace Htuc.Modeling.Tests.IO.Importers;

public class MatpowerCaseTests
{
    private const string Branch13 = "1\t3\t0.01\t0.1\t0\t80\t0\t0\t0\t0\t1\t-360\t360;";
    private const string LinearCost = "2\t70\t5\t2\t10\t100\t0\t0\t0\t0;";

    [Fact]
    public void Every_column_of_the_dc_model_arrives()
    {
        var model = CaseFile.Read(MatpowerPath);
        var (first, second) = (model.ThermalUnits[0], model.ThermalUnits[1]);

        Assert.Equal(("triangle", Horizon.Hourly(1), "1"), (model.Name, model.Horizon, model.Network.SlackBus.Name));
        Assert.Equal([0, 0, 150], model.Network.Buses.Select(bus => bus.Load[0]));
        Assert.Equal([("1-2", 0.1), ("2-3", 0.1), ("1-3", 0.1)], model.Network.Lines.Select(line => (line.Name, line.Reactance)));
        Assert.Equal(["G1", "G2"], model.ThermalUnits.Select(unit => unit.Name));
        Assert.Equal(
            (1, 600, 70, 5), (first.MustRun[0], first.CostPerHourAt(50, 0), first.StartupCosts[0].Cost, first.ShutdownCost));
        Assert.Equal(2500, second.CostPerHourAt(100, 0));
        Assert.Contains("Generators out of service or at an isolated bus are left out: G3.", model.Warnings);
    }

    [Fact]
    public void A_rating_of_zero_is_unlimited() =>
        Assert.Equal([null, null, 80], MatpowerCase.Parse(Matpower).ToNetwork().Value.Lines.Select(line => line.CapacityMw));

    [Fact]
    public void A_phase_shift_drives_a_flow_around_the_loop()
    {
        var flows = Flows(MatpowerCase.Parse(Matpower.With("80\t0\t0\t0\t0\t1", "80\t0\t0\t0\t3\t1")));

        // Unshifted, 150 MW split 50 and 100. The shift of 3 degrees meets the loop's 0.3 per unit.
        var loopMw = 100 * (3 * Math.PI / 180) / 0.3;
        Assert.Equal([50 + loopMw, 50 + loopMw, 100 - loopMw], flows, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void A_load_profile_scales_demand_but_not_shunts()
    {
        var options = new MatpowerOptions { LoadProfile = [0.5, 1], DeficitCostPerMwh = 900, MustRun = false };
        var model = MatpowerCase.Parse(Matpower).ToModel(options).Value;

        Assert.Equal([80, 150], model.Network.Buses[2].Load.ToArray(model.Horizon.Periods));
        Assert.Equal([null, null, 900], model.Network.Buses.Select(bus => bus.DeficitCostPerMwh));
        Assert.Equal(0, model.ThermalUnits[0].MustRun.Max);
        Assert.Throws<ArgumentException>(
            () => MatpowerCase.Parse(Matpower).ToModel(options with { Horizon = Horizon.Hourly(3) }));
    }

    [Fact]
    public void An_isolated_bus_takes_its_branches_and_generators_with_it()
    {
        var imported = MatpowerCase.Parse(Matpower.With("\t2\t2\t0\t0\t0\t0\t1", "\t2\t4\t9\t0\t0\t0\t1")).ToModel();

        Assert.Equal(
            ("1-3", "G1"), (Assert.Single(imported.Value.Network.Lines).Name, Assert.Single(imported.Value.ThermalUnits).Name));
        Assert.Contains("Branches out of service or at an isolated bus are left out: row 1, row 2.", imported.Notes);
        Assert.Contains(imported.Notes, note => note.StartsWith("Isolated buses", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("2 0 0 3 0.01 10 100;", 1200, "by at most 0.391 per hour")]
    [InlineData("2 0 0 4 0.001 0 10 100;", 2100, "become 64 chords")]
    [InlineData("2 0 0 3 -0.01 10 100;", 900, "G1 (lower by up to 100 per hour)")]
    public void Polynomial_costs_become_chords_with_a_note(string row, double costAt100Mw, string note)
    {
        var imported = MatpowerCase.Parse(Matpower.With(LinearCost, row)).ToModel();

        Assert.Equal(costAt100Mw, imported.Value.ThermalUnits[0].CostPerHourAt(100, 0), 6);
        Assert.Contains(imported.Notes, sentence => sentence.Contains(note));
    }

    [Fact]
    public void Names_dc_lines_and_unknown_fields_are_kept_or_noted()
    {
        var imported = MatpowerCase.Parse(Matpower.With("1\t-360\t360;\n];", "1\t-30\t30;\n];") + """
            mpc.bus_name = { 'North % [1]'; 'St John''s'; "City"; };
            mpc.dcline = [ 1 3 1 0 0 0 0 1 1 0 25 0 0 0 0 1 0.01 ];
            mpc.reserves.req = 60;
            """).ToNetwork();

        Assert.Equal(["North % [1]", "St John's", "City"], imported.Value.Buses.Select(bus => bus.Description));
        Assert.Equal(25, Assert.Single(imported.Value.Links).CapacityMw);
        Assert.All(
            ["angle differences are left out: 1-3", "unequal limits", "losses of DC lines", "mpc.reserves.req", "Generators and"],
            text => Assert.Contains(imported.Notes, note => note.Contains(text)));
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\t0", ", 0")]
    [InlineData("360;", "360 % no semicolon")]
    [InlineData("\t80\t", "\t8e1 ... continued\n")]
    [InlineData("mpc.", "")]
    [InlineData("mpc.gen = [", "%{\nmpc.gen = [];\n%}\nmpc.gen=[ # Octave")]
    [InlineData("function mpc = triangle", "function [baseMVA, bus] = triangle()")]
    public void Other_ways_to_write_it_give_the_same_model(string old, string replacement) =>
        Assert.Equal(AsCase(Matpower), AsCase(Matpower.With(old, replacement)));

    [Theory]
    [InlineData(Branch13, "1 9 0.01 0.1 0 80 0 0 0 0 1 -360 360;", "mpc.branch(3, 2)", 24, "a bus in the bus table")]
    [InlineData(Branch13, "1 3 0.01 0 0 80 0 0 0 0 1 -360 360;", "mpc.branch(3, :)", 24, "line '1-3': Reactance is 0")]
    [InlineData(Branch13, "1 3 0.01 0,1 0 80 0 0 0 0 1 -360 360;", "mpc.branch(3, :)", 24, "decimal point")]
    [InlineData(Branch13, "1 3 0.1 0 80 0 0 0 0 1 -360 360;", "mpc.branch(3, :)", 24, "12 columns; expected 13")]
    [InlineData(Branch13, "1 3 0.01 1/10 0 80 0 0 0 0 1 -360 360;", "mpc.branch(3, 4)", 24, "'1/10'")]
    [InlineData(Branch13, "1 3 0.01 NaN 0 80 0 0 0 0 1 -360 360;", "mpc.branch(3, 4)", 24, "NaN")]
    [InlineData("\t1\t150\t0\tInf\t-Inf\t1\t100\t1\t200\t0", "1 0 0 0 0 1 100 1 200 300", "mpc.gen(1, :)", 15, "'G1'")]
    [InlineData(LinearCost, "2 0 0 3 10 100;", "mpc.gencost(1, 4)", 29, "from 0 to 2")]
    [InlineData(LinearCost, "2 -1 0 2 10 100;", "mpc.gencost(1, :)", 29, "-1")]
    [InlineData(LinearCost, "", "mpc.gencost", 28, "2 rows")]
    [InlineData("mpc.baseMVA = 100;", "", "mpc.baseMVA", null, "missing")]
    [InlineData("mpc.baseMVA = 100;", "mpc.baseMVA = 100 * 2;", "'mpc.baseMVA'", 4, "not run")]
    [InlineData("1\t0\t0\t0\t0\t0;\n];\n", "1 0;\n", "mpc.gencost", 32, "the end of the file")]
    [InlineData("1\t0\t0\t0\t0\t0;\n];\n", "1 0;\n];\nmpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;", "'mpc.bus(:'", 33, "savecase")]
    public void Bad_input_is_refused_with_its_place(string old, string replacement, string place, int? line, string cause)
    {
        var problem =
            Assert.Single(Assert.Throws<CaseFormatException>(() => CaseFile.Parse(Matpower.With(old, replacement))).Problems);

        Assert.Equal((place, line), (problem.Path, problem.Line));
        Assert.Contains(cause, problem.Cause);
    }

    [Fact]
    public void A_mat_file_and_a_table_beyond_the_limit_are_refused()
    {
        var huge = $"mpc.bus = [{string.Concat(Enumerable.Repeat("1;", 1_000_001))}];";

        Assert.Contains(
            "binary MAT-file", Assert.Throws<CaseFormatException>(() => CaseFile.Parse("MATLAB 5.0 MAT-file\0\u0001")).Message);
        Assert.Contains("limit of 1,000,000 rows", Assert.Throws<CaseFormatException>(() => CaseFile.Parse(huge)).Message);
    }

    [Theory]
    [InlineData("case5_pjm")]
    [InlineData("case89_pegase")]
    [InlineData("case118_ieee")]
    [InlineData("case300_ieee")]
    [InlineData("case1354_pegase")]
    public void Flows_match_matpower_s(string name)
    {
        var expected = File.ReadLines(Repository.External($"public/matpower/pglib_opf_{name}.flows.csv")).Skip(1)
            .Select(line => double.Parse(line.Split(',')[3], CultureInfo.InvariantCulture));

        var flows = Flows(MatpowerCase.Read(Repository.External($"public/matpower/pglib_opf_{name}.m")));

        Assert.Equal(expected, flows, (a, b) => Math.Abs(a - b) <= 1e-4);
    }

    private static double[] Flows(MatpowerCase grid) => PtdfMatrix.Of(grid.ToNetwork().Value).FlowsMw([.. grid.InjectionsMw]);

    private static byte[] AsCase(string text)
    {
        using var stream = new MemoryStream();
        CaseFile.Write(CaseFile.Parse(text), stream);
        return stream.ToArray();
    }
}
