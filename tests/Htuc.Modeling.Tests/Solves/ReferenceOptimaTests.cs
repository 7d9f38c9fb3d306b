using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;
using static Htuc.Modeling.Tests.Support.ReferenceOptima;

namespace Htuc.Modeling.Tests.Solves;

public sealed class ReferenceOptimaTests
{
    public static MatrixTheoryData<string, string> EveryOptimum => new(Cases, Variants);

    /// <summary>Each way of solving once, on cases and formulations in turn.</summary>
    public static TheoryData<string, string, string> Spread =>
    [
        .. Ways.Select((way, k) => ($"small-{k % 6}", way.Split(' ')[0] == "extensive" || k % 5 == 0 ? "SF2" : "SF3", way)),
    ];

    public static TheoryData<string, string, string> Everything => RunsEverything
        ? [.. from name in Cases
              from variant in Variants
              from way in Ways
              where IsTried(variant, way)
              select (name, variant, way)]
        : [("small-0", "SF1", "extensive")];

    private static IEnumerable<string> Ways =>
    [
        .. from method in new[] { "extensive", "benders" }
           from change in Techniques.Names.Select(name => $" without={name}").Concat(["", " as-printed"])
           select method + change,
        .. from stabilization in Stabilization.Names
           from cuts in new[] { "averaged", "per-scenario" }
           select $"benders stabilization={stabilization} {cuts}",
    ];

    [Theory]
    [MemberData(nameof(EveryOptimum))]
    public void The_default_method_proves_the_optimum(string name, string variant) => AssertReached(name, variant, Exact);

    [Theory]
    [MemberData(nameof(Spread))]
    [InlineData("small-2", "SCOUNT", "benders")]
    [InlineData("small-3", "SF1", "benders")]
    [InlineData("small-4", "DF5", "benders")]
    [InlineData("small-2", "DF4", "benders as-printed")] // HiGHS refuses its own answer to one of these masters.
    public void Each_way_proves_an_optimum(string name, string variant, string way) =>
        Assert.Equal(way.Split(' ')[0], AssertReached(name, variant, OptionsOf(way)).Method);

    [Theory(Skip = "The full matrix is slow. Set HTUC_FULL=1 to run it.", SkipUnless = nameof(RunsEverything),
        SkipType = typeof(ReferenceOptima))]
    [MemberData(nameof(Everything))]
    public void Every_way_proves_every_optimum(string name, string variant, string way) =>
        AssertReached(name, variant, OptionsOf(way));

    // This run once ended on drifted factors, and missed a water balance by 1e-5 hm³.
    [Fact]
    public void The_46_bus_day_lies_in_its_reference_bracket()
    {
        var model = CaseFile.Read(Repository.Case("south46-40")).ToBuilder()
            .WithFormulation(HpfFormulation.PlantContinuous).Build();

        var result = model.SolveChecked(new() { Stabilization = new LevelBundle(), Threads = 2 });

        Assert.Equal((SolveStatus.Optimal, "benders"), (result.Status, result.Method));
        Assert.InRange(result.Gap.Value, 0, 0.005);
        Assert.InRange(result.Objective.Value, 1_458_098.02 * (1 - 1e-6), 1_458_635.66 / 0.995);
        Assert.All(result.History, entry => Assert.False(entry.LowerBound > 1_458_635.66 * (1 + 1e-6)));
    }

    // Benders as printed does not finish by unit. Unit count has the optimum of DF1 to DF3 and of SF1, and stands in for them
    // in most of the other ways of Benders.
    private static bool IsTried(string variant, string way) => (variant, way.Split(' ')) switch
    {
        (_, ["extensive", "without=own-counts" or "without=relaxed-phase" or "without=search-tree"
            or "without=cut-pruning" or "without=cut-thinning"]) => false, // These belong to Benders alone.
        (_, ["extensive", ..]) => true,
        ("SF1", _) => way.Contains("=none") || way.Contains("=proximal"),
        ("DF1" or "DF2" or "DF3", _) => false,
        ("DCOUNT" or "SCOUNT", [_, "as-printed"]) => false,
        _ => true,
    };

    private static SolveOptions OptionsOf(string way) => way.Split(' ').Aggregate(Exact, (options, word) => word.Split('=') switch
    {
        ["as-printed"] => options with { AsPrinted = true },
        ["averaged"] => options with { CutGroups = 1 },
        ["per-scenario"] => options with { CutGroups = int.MaxValue },
        ["without", var name] => options with { Techniques = options.Techniques.Without(name) },
        ["stabilization", var name] => options with { Stabilization = Stabilization.FromName(name) },
        _ => options with { Method = Enum.Parse<SolveMethod>(word, ignoreCase: true) },
    });
}
