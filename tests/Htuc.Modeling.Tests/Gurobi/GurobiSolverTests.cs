using System.Runtime.InteropServices;
using Htuc.Modeling.Gurobi;
using Htuc.Modeling.Gurobi.Native;
using Htuc.Modeling.Solvers;
using Htuc.Modeling.Tests.Solvers;

namespace Htuc.Modeling.Tests.Gurobi;

public sealed class GurobiSolverTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    private delegate int Count();

    private delegate double Parameter(string name);

    [Theory]
    [InlineData(11, "")]
    [InlineData(12, "lib")]
    [InlineData(12, "..")]
    public void Either_way_of_starting_works_from_any_folder_of_an_install(int major, string subfolder)
    {
        var solver = new GurobiSolver { LibraryPath = Path.Combine(GurobiDouble.Home(major), subfolder) };
        using var lp = new MirroredModel(solver).Column(-1, 0, 10).Row(1, 7, 2);

        Assert.Equal(-3.5, lp.Solve().Objective);
        Assert.Equal(new Version(major, 0, 0), solver.Version);
    }

    [Fact]
    public void The_search_takes_gurobi_home_first_and_then_the_newest_install()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The names are Linux's.");
        string[] expected =
        [
            "home/lib/libgurobi120.so", "home/lib/libgurobi110.so", "path/libgurobi110.so",
            "opt/gurobi1300/linux64/lib/libgurobi130.so", "opt/gurobi952/linux64/lib/libgurobi95.so",
        ];
        foreach (var file in expected.Concat(["home/lib/libgurobi130_light.so", "home/lib/gurobi130.dll"]).Select(InFolder))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(file));
            File.WriteAllText(file, "");
        }

        var folders = GurobiLibrary.Folders(name => InFolder(name == "GUROBI_HOME" ? "home" : "path"), InFolder("opt"));

        Assert.Equal(AppContext.BaseDirectory, folders.First());
        Assert.Equal(expected.Select(InFolder), folders.SelectMany(GurobiLibrary.FilesIn));
    }

    [Fact]
    public void A_missing_broken_foreign_or_old_library_gets_advice()
    {
        File.WriteAllText(InFolder("text.so"), "no library");
        var highs = Directory.GetFiles(AppContext.BaseDirectory, "libhighs.so.1", SearchOption.AllDirectories)
            .Single(file => file.Contains($"-{RuntimeInformation.ProcessArchitecture}", StringComparison.OrdinalIgnoreCase));
        (string Path, string Reason)[] cases =
        [
            (InFolder("nowhere"), "Gurobi was not found"), (InFolder("text.so"), "is not a library"),
            (highs, "it lacks GRB"), (GurobiDouble.Library(10), "is version 10.0.0"),
        ];

        Assert.All(cases, bad =>
        {
            var message = Assert.Throws<SolverException>(new GurobiSolver { LibraryPath = bad.Path }.CreateModel).Message;
            Assert.All([bad.Path, bad.Reason, "set GUROBI_HOME", "HiGHS"], part => Assert.Contains(part, message));
        });
    }

    [Theory]
    [InlineData("LicenseID", "-1", "GRB_LICENSE_FILE")]
    [InlineData("LicenseID", "1", "limited in size")]
    [InlineData("Mipfocsu", "1", "parameter Mipfocsu")]
    [InlineData("MIPFocus", "high", "parameter MIPFocus")]
    public void A_bad_licence_or_parameter_gets_advice_and_leaks_nothing(string name, string value, string advice)
    {
        var solver = OwnCopy(new() { [name] = value });

        var error = Assert.Throws<SolverException>(() =>
        {
            using var lp = new MirroredModel(solver);
            Enumerable.Range(0, 11).Aggregate(lp, (model, _) => model.Column(1, 0, 1)).Solve();
        });

        Assert.Contains(advice, error.Message);
        Assert.Equal(0, Export<Count>(solver, "double_live_environments")());
    }

    [Fact]
    public async Task A_thread_holds_one_licence_until_its_last_model_is_gone()
    {
        var solver = OwnCopy([]);
        var (environments, models) =
            (Export<Count>(solver, "double_live_environments"), Export<Count>(solver, "double_live_models"));
        using var one = new SolverThread();
        using var other = new SolverThread();
        Task<bool> Free(SolverThread thread, SolverModel model) => thread.Run(() => Record.Exception(model.Dispose) is null);

        SolverModel[] made =
            [await one.Run(solver.CreateModel), await one.Run(solver.CreateModel), await other.Run(solver.CreateModel)];
        Assert.Equal((2, 3), (environments(), models()));

        Assert.True(await Free(one, made[0]) && await Free(one, made[0]) && await Free(other, made[2]));
        Assert.Equal((1, 1), (environments(), models()));

        Assert.True(await Free(one, made[1]));
        Assert.Equal((0, 0), (environments(), models()));
    }

    [Fact]
    public void Users_parameters_hold_except_where_a_short_solve_needs_its_own()
    {
        var solver = OwnCopy(new() { ["threads"] = "6", ["Method"] = "4", ["MIPFocus"] = "2", ["FeasibilityTol"] = "1e-8" });
        var last = Export<Parameter>(solver, "double_last_parameter");
        string[] names = ["threads", "method", "mipfocus", "feasibilitytol", "presolve", "timelimit", "outputflag"];
        using var lp = new MirroredModel(solver).Column(1, 0, 1);

        lp.Solve(new() { Emphasis = SolverEmphasis.Light, Presolve = false, TimeLimit = TimeSpan.FromSeconds(1.5) });
        Assert.Equal([1, 1, 2, 1e-8, 0, 1.5, 0], names.Select(name => last(name)));

        lp.Solve();
        Assert.Equal([6, 4, 2, 1e-8, -1, 1e100, 0], names.Select(name => last(name)));
    }

    [Fact]
    public void A_gap_among_the_parameters_is_refused_since_a_solve_would_override_it() =>
        Assert.Throws<ArgumentException>(() =>
            new GurobiSolver { Parameters = new Dictionary<string, string> { ["mipgap"] = "0" } });

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static T Export<T>(GurobiSolver solver, string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(NativeLibrary.Load(solver.LibraryPath), name));

    // A copy of the file has counters of its own.
    private GurobiSolver OwnCopy(Dictionary<string, string> parameters)
    {
        File.Copy(GurobiDouble.Library(), InFolder("copy.so"));
        return new GurobiSolver { LibraryPath = InFolder("copy.so"), Parameters = parameters };
    }

    private string InFolder(string path) => Path.Combine(folder, path);
}
