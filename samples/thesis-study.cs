// Reruns the study in chapter 5 of Sousa (2018) on the 46-bus sample. docs/thesis-study.md discusses the output.
//   dotnet run -c Release samples/thesis-study.cs [stochastic] [deterministic] [units]
#:project ../src/Htuc.Modeling
#:property PublishAot=false

using System.Globalization;
using Htuc.Modeling;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string[] known = ["stochastic", "deterministic", "units"], parts = args.Length > 0 ? args : known;
if (parts.Except(known).Any())
{
    Console.Error.WriteLine($"The parts are: {string.Join(", ", known)}.");
    return 2;
}

var folder = AppContext.GetData("EntryPointFileDirectoryPath") as string ?? "samples";
var sample = CaseFile.Read(Path.Combine(folder, "cases", "south46.json"));
(string Name, HtucModel Model)[] levels = [("40%", sample), ("80%", FilledTo(sample, 0.8))];
List<Run> runs = [];

Console.WriteLine("part,storage,case,hpf,status,cost,bound,cpu seconds,error,fit error,undeliverable");
foreach (var (storage, model) in parts.Contains("stochastic") ? levels : [])
{
    // The first tree is the sample's own scenarios, and the others are drawn from the thesis's wind model.
    for (var tree = 1; tree <= 4; tree++)
    {
        var scenarios = tree == 1 ? model.Scenarios : model.ScenarioGenerator!.Generate(model.Horizon, 10, seed: tree);
        Solve(new("stochastic", storage, $"tree {tree}"), model.ForScenarios(scenarios), ["count", "sf3"], 0.005, seconds: 90);
    }
}

foreach (var (storage, model) in parts.Contains("deterministic") ? levels : [])
{
    foreach (var scenario in model.Scenarios)
    {
        var certain = model.ForScenario(scenario);
        Solve(new("deterministic", storage, scenario.Name), certain, ["df3", "count", "df4", "df5"], 0.001, seconds: 60);
    }
}

foreach (var (storage, model) in parts.Contains("units") ? levels : [])
{
    // Each searches for itself, and then each dispatches the commitment that DF3 found.
    foreach (var scenario in model.Scenarios.Take(2))
    {
        var certain = model.ForScenario(scenario);
        var commitment = Solve(new("units", storage, scenario.Name), certain, ["df3", "df1", "df2"], 0.001, seconds: 60);
        Solve(new("one commitment", storage, scenario.Name), certain, ["df3", "df1", "df2"], 0, seconds: 60, commitment);
    }
}

// Each formulation against the first of its case. The two solves' bounds prove the interval.
Console.WriteLine();
Console.WriteLine("part,storage,hpf,cases,proved,mean cost,difference,at least,at most,cpu seconds,fit error,undeliverable");
foreach (var group in runs.Where(run => run.Result.HasSchedule).GroupBy(run => (run.Case.Part, run.Case.Storage, run.Hpf)))
{
    var pairs = group.Select(run => (Own: run.Result, Base: runs.First(first => first.Case == run.Case).Result)).ToList();
    Console.WriteLine(string.Join(',',
        group.Key.Part, group.Key.Storage, group.Key.Hpf, pairs.Count,
        pairs.Count(pair => pair.Own.Status == SolveStatus.Optimal),
        $"{pairs.Average(pair => pair.Own.Objective):F0}",
        $"{pairs.Average(pair => pair.Own.Objective / pair.Base.Objective - 1):0.000%}",
        $"{pairs.Average(pair => pair.Own.LowerBound / pair.Base.Objective - 1):0.000%}",
        $"{pairs.Average(pair => pair.Own.Objective / pair.Base.LowerBound - 1):0.000%}",
        $"{group.Average(run => run.CpuSeconds):F1}",
        $"{group.Average(run => run.Audit?.MeanFitError):0.00%}",
        $"{group.Average(run => run.Audit?.UndeliverablePeriods):F1}"));
}

return 0;

// Returns the first formulation's commitment.
Commitment? Solve(Case name, HtucModel model, string[] formulations, double gap, int seconds, Commitment? given = null)
{
    foreach (var hpf in formulations)
    {
        // Processor time on one thread, also for the limit, so that a busy machine gives much the same table.
        var (start, stop) = (Environment.CpuUsage.TotalTime, new CancellationTokenSource());
        using var watch = new Timer(_ => stop.CancelAfter(Used() > seconds ? 0 : Timeout.Infinite), null, 0, 500);
        var options = new SolveOptions { Gap = gap, Threads = 1, FixedCommitment = given };
        var solved = FormulationComparison.Of(model, [HpfFormulation.FromName(hpf)!], options, null, stop.Token).Runs[0];
        var (result, audit) = (solved.Result, solved.Audit?.Total);
        runs.Add(new Run(name, hpf, result, audit, Used()));
        Console.WriteLine($"{name.Part},{name.Storage},{name.Name},{hpf},{result.Status},{result.Objective:F2},"
            + $"{result.LowerBound:F2},{Used():F1},{audit?.MeanError:0.00%},{audit?.MeanFitError:0.00%},"
            + $"{audit?.UndeliverablePeriods}");

        double Used() => (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    return runs[^formulations.Length].Result.Commitment;
}

static HtucModel FilledTo(HtucModel model, double share) => model.HydroPlants.Aggregate(model.ToBuilder(), (builder, plant) =>
    builder.Replace(plant, plant.ToBuilder().WithReservoir(plant.Reservoir with
    {
        InitialHm3 = double.Lerp(plant.Reservoir.MinHm3, plant.Reservoir.MaxHm3, share),
    }).Build())).Build();

internal sealed record Case(string Part, string Storage, string Name);

internal sealed record Run(Case Case, string Hpf, SolveResult Result, AuditTotals? Audit, double CpuSeconds);
