using System.Globalization;
using System.Runtime.InteropServices;
using Htuc.Modeling.Solvers;
using Htuc.Modeling.Solvers.Highs;

namespace Htuc.Modeling.Tests.IO;

public sealed class MpsExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("small-1", "SF2")]
    [InlineData("small-4", "DCOUNT")]
    [InlineData("small-5", "SF3")]
    public void Another_reader_finds_the_same_optimum(string name, string variant) =>
        Assert.Equal(ReferenceOptima.Of(name, variant), OptimumOf(Write(ReferenceOptima.Model(name, variant))), 0.05);

    [Fact]
    public void Risk_and_overloads_are_written_too()
    {
        // Each MW above the line's 130 costs 5: 30 + 20 MWh in the high scenario and 20 in the low, which cost 5,690 and 4,540.
        var pit = new Bus("pit");
        var model = TwoUnitTown.Builder(coal: TwoUnitTown.Coal.ToBuilder().At(pit).Build())
            .WithNetwork(DcNetwork.Builder().AddLine(pit, TwoUnitTown.Town, 0.1, 130).WithOverloadCost(5).Build())
            .WithRiskAversion(new(0.5, 0.5)).Build();

        Assert.Equal(0.5 * (5690 + 4540) / 2 + 0.5 * 5690, OptimumOf(Write(model)), 1e-4);
    }

    [Fact]
    public void Rows_and_columns_carry_their_names()
    {
        var model = ReferenceOptima.Model("small-0", "SCOUNT");
        var (plant, unit, scenario) = (model.HydroPlants[0].Name, model.ThermalUnits[0].Name, model.Scenarios[1].Name);

        var lines = File.ReadAllLines(Write(model));

        Assert.Contains($" E water_balance[{plant},6]@{scenario}", lines);
        Assert.Contains($" E power_balance[1]@{scenario}", lines);
        Assert.Contains($" UP BOUND on[{unit},2] 1", lines);
    }

    [Fact]
    public void Awkward_names_and_a_decimal_comma_change_nothing()
    {
        // Both names come out alike once their awkward characters are replaced.
        var coal = TwoUnitTown.Coal.ToBuilder().Named("São João $1 *").Build();
        var gas = TwoUnitTown.Gas.ToBuilder().Named("Sêo Joéo %1 '").Build();
        var model = TwoUnitTown.Builder(coal, gas).Named("a b")
            .AddRule(m => m.FirstStage.Add("ENDATA\nRHS " + new string('x', 400), null, null, 0.5 * m.On(gas, 0) >= 0.25))
            .Build();
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        var path = Write(model);
        CultureInfo.CurrentCulture = culture;

        Assert.Equal(TwoUnitTown.Optimum + 440, OptimumOf(path), 1e-4);
        Assert.DoesNotContain(File.ReadAllBytes(path), b => b > 126);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>Reads and solves a file with HiGHS's own MPS reader, which shares nothing with the writer.</summary>
    private static double OptimumOf(string path) => SolverThread.RunOnce(() =>
    {
        var library = HighsLibrary.EnsureLoaded();
        T Function<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, $"Highs_{name}"));
        var highs = Function<Create>("create")();
        Function<SetText>("setStringOptionValue")(highs, "output_flag", "false");
        Function<SetText>("setStringOptionValue")(highs, "threads", "1");
        Function<SetText>("setStringOptionValue")(highs, "mip_rel_gap", "0");
        Assert.Equal(0, Function<ReadFile>("readModel")(highs, path));
        Assert.Equal(0, Function<Act>("run")(highs));
        var optimum = Function<GetNumber>("getObjectiveValue")(highs);
        Function<Act>("destroy")(highs);
        return optimum;
    }).GetAwaiter().GetResult();

    private string Write(HtucModel model)
    {
        model.WriteMps(scratch["model.mps"]);
        return scratch["model.mps"];
    }

    private delegate nint Create();

    private delegate int Act(nint highs);

    private delegate int ReadFile(nint highs, string path);

    private delegate int SetText(nint highs, string option, string value);

    private delegate double GetNumber(nint highs);
}
