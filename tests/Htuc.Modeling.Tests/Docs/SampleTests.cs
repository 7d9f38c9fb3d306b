using System.Diagnostics;
using System.Reflection;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Docs;

/// <summary>Runs each sample as its reader would, with dotnet run.</summary>
public sealed class SampleTests
{
    // The line holds the dam to 280 MW and coal gives at most 400, so a load of 700 leaves a deficit at a price of 500.
    [Fact]
    public void First_model() => Assert.Matches(
        @"hot: coal \d+ 240 400 170 MW; dam \d+ 280 280 280 MW\s+hot: city price \d+ 30 500 30", Run("first-model"));

    // The high scenario emits 430 t. Gas avoids 30 t in the hour when it runs anyway, at an expected 20 a tonne, and permits at
    // 25 cover the other 20. The low scenario emits 380.
    [Fact]
    public void User_constraint() =>
        Assert.Matches(@"cap: 4940\s+With the cap: 6040, of which permits 500", Run("user-constraint"));

    [Fact]
    public void Custom_formulation() => Assert.Matches(@"count: Optimal.*\s+fixed-head: Optimal", Run("custom-formulation"));

    [Fact]
    public void Benders_loop() => Assert.Contains($"Optimum: {ReferenceOptima.Of("small-2", "SF3"):0}", Run("benders-loop"));

    [Fact]
    public void South46_day_on_a_small_case()
    {
        using var scratch = new Scratch();

        Assert.Contains("Violations: 0", Run("south46-day", Repository.Case("small-0"), scratch["report.html"]));
        Assert.Contains("<svg", File.ReadAllText(scratch["report.html"]));
    }

    [Fact]
    public void Hosted_service()
    {
        using var scratch = new Scratch();

        var log = Run("hosted-service", "--case", Repository.Case("small-0"), "--out", scratch["result.json"]);

        Assert.Matches(@"Iteration \d+ .* bound", log);
        var result = ResultFile.Read(scratch["result.json"]).CheckedAgainst(CaseFile.Read(Repository.Case("small-0")));
        Assert.Equal(SolveStatus.Optimal, result.Status);
    }

    private static string Run(string sample, params string[] arguments)
    {
        // The projects are already built, and other tests are using them.
        var configuration = typeof(SampleTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string[] run = ["run", "--file", $"samples/{sample}.cs", "-c", configuration, "-p:BuildProjectReferences=false", "--"];
        using var process = Process.Start(new ProcessStartInfo("dotnet", [.. run, .. arguments])
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" },
        });
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output + errors.Result);
        return output;
    }
}
