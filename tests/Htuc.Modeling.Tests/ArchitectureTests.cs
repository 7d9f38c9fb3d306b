using System.Text.RegularExpressions;

namespace Htuc.Modeling.Tests;

/// <summary>Holds the source to docs/architecture.md.</summary>
public partial class ArchitectureTests
{
    private const string Model = "HtucModel HtucModelBuilder Components/ Scenarios/";

    // A model says which formulation and rules it wants, and knows nothing of the rows that they write.
    private const string Choices = "Formulations/HpfFormulation Formulations/HydroDetail Formulations/IModelRule";

    private const string Algorithms =
        "Algebra/ Solvers/ Decomposition/ Extensive/ Solving/SolveOptions Solving/SolveMethod Solving/Techniques "
        + "Results/Commitment Results/SolveProgress Results/SolveStatus";

    // The fitted planes are data that a schedule must obey. The validator reads them, and nothing else of the hydraulics.
    private const string Planes = "Hydraulics/LinearHpf Hydraulics/EquivalentUnit";

    [Theory]
    [InlineData("Algebra/", "")]
    [InlineData("Solvers/", "")]
    [InlineData("Components/", $"{Model} {Choices} Grid/")]
    [InlineData("Scenarios/", Model)]
    [InlineData("Grid/", "Components/")]
    [InlineData("Hydraulics/", Model)]
    [InlineData("Results/", $"{Model} {Choices}")]
    [InlineData("Formulations/", $"{Model} Algebra/ Grid/ Hydraulics/ Results/")]
    [InlineData("Decomposition/", Algorithms)]
    [InlineData("Extensive/", Algorithms)]
    [InlineData("Analysis/Validation/", $"{Model} {Choices} {Planes} Results/")]
    [InlineData("Analysis/ScheduleValidator", $"{Model} {Choices} Results/ Analysis/Validation/")]
    public void DataFlowsOneWay(string part, string mayUse)
    {
        string[] allowed = [part, .. mayUse.Split(' ', StringSplitOptions.RemoveEmptyEntries)];

        // This one type is the way in from a model, and only passes the call on.
        var uses = CompiledLibrary.Uses.Where(use => IsIn(use.User, part) && use.User != "Decomposition/BendersDecomposition");

        Assert.NotEmpty(uses);
        var strays = uses.Where(use => !allowed.Any(place => IsIn(use.Used, place))).Select(u => $"{u.User} uses {u.Used}");
        Assert.True(!strays.Any(), string.Join('\n', strays));
    }

    [Fact]
    public void AUseInsideAMethodBodyIsSeen() =>
        Assert.Contains(("Formulations/Hydro/WaterRows", "Hydraulics/Arrivals"), CompiledLibrary.Uses);

    [Fact]
    public void NoSourceFileIsOverlong() => Assert.DoesNotContain(Sources("src"), file => File.ReadLines(file).Count() > 400);

    [Fact]
    public void InfeasibilityMessagesNameOnlyConstraintsThatExist()
    {
        var wording = File.ReadAllText(Repository.PathOf("src/Htuc.Modeling/Analysis/Infeasibility/RuleWording.cs"));
        var names = SnakeCaseText().Matches(wording).Select(match => match.Groups[1].Value).ToHashSet();

        Assert.Contains("water_balance", names);
        Assert.Subset(ConstraintNames(), names);
    }

    private static bool IsIn(string type, string place) =>
        place.EndsWith('/') ? type.StartsWith(place, StringComparison.Ordinal) : type == place;

    private static IEnumerable<string> Sources(string folder) =>
        Directory.EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Repository.Root, file).Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static HashSet<string> ConstraintNames() =>
    [
        .. Sources("src/Htuc.Modeling/Formulations")
            .SelectMany(file => Constraint().Matches(File.ReadAllText(file))).Select(match => match.Groups[1].Value),
    ];

    [GeneratedRegex(@"(?:\.Add|\.AddScreened|new Label)\(\s*""(\w+)""")]
    private static partial Regex Constraint();

    [GeneratedRegex(@"""([a-z]+(?:_[a-z]+)+)""")]
    private static partial Regex SnakeCaseText();
}
