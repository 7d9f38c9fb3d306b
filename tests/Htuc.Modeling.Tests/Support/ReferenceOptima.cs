using System.Text.Json;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Support;

/// <summary>The small cases, whose optima were worked out by a separate statement of the model.</summary>
internal static class ReferenceOptima
{
    public const double Tolerance = 0.05;

    private static readonly Dictionary<string, Dictionary<string, double>> Table =
        JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, double>>>(File.ReadAllText(Repository.Case("optima")));

    public static SolveOptions Exact { get; } = new() { Gap = 1e-7, Threads = 1 };

    public static IEnumerable<string> Cases => Table.Keys;

    /// <summary>Those that begin with D take the forecast, and those with S the scenarios.</summary>
    public static IEnumerable<string> Variants => ["DF1", "DF2", "DF3", "DF4", "DF5", "DCOUNT", "SF1", "SF2", "SF3", "SCOUNT"];

    public static bool RunsEverything => Environment.GetEnvironmentVariable("HTUC_FULL") == "1";

    public static HtucModel Model(string name, string variant)
    {
        var formulation = HpfFormulation.FromName(variant) ?? HpfFormulation.FromName(variant[1..]);
        var model = CaseFile.Read(Repository.Case(name)).ToBuilder().WithFormulation(formulation).Build();
        return variant[0] == 'D' ? model.Deterministic() : model;
    }

    public static double Of(string name, string variant) =>
        Table[name][variant switch { "DCOUNT" => "DF3", "SCOUNT" => "SF1", _ => variant }];

    /// <summary>Solves a case, and fails unless it proves the optimum with no false bound on the way.</summary>
    public static SolveResult AssertReached(string name, string variant, SolveOptions options)
    {
        var (result, optimum) = (Model(name, variant).SolveChecked(options), Of(name, variant));
        AssertBracketed(result, optimum);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(optimum, result.Objective.Value, Tolerance);
        Assert.Equal(optimum, result.LowerBound.Value, Tolerance);
        return result;
    }

    public static void AssertBracketed(SolveResult result, double optimum)
    {
        Assert.NotEmpty(result.History);
        var (lower, upper) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var entry in result.History)
        {
            Assert.InRange(entry.LowerBound ?? double.NegativeInfinity, lower - 1e-3, optimum + Tolerance);
            Assert.InRange(entry.UpperBound ?? double.PositiveInfinity, optimum - Tolerance, upper);
            (lower, upper) = (entry.LowerBound ?? lower, entry.UpperBound ?? upper);
        }
    }
}
