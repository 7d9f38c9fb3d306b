using System.Globalization;
using Htuc.Benchmarks;

const string Usage = """
    Run from the repository's root, on an idle machine:
      Htuc.Benchmarks [TABLE...]            cases baselines scenarios sweep stabilizations techniques cuts; by default all
      Htuc.Benchmarks pglib FILE...         PGLib-UC files beside the published formulation
      Htuc.Benchmarks one CASE SECONDS [FLAG...]
      Htuc.Benchmarks build [CASE...]       time and memory to build a model
      Htuc.Benchmarks cluster HPF           100 scenarios on two workers, beside two threads
      Htuc.Benchmarks memory CASE           200 solves in one process
    HTUC_REPEATS (3) sets the runs in a median, and HTUC_BASELINE_SECONDS (600) when a baseline is stopped.
    """;

using var job = new Job(Setting("HTUC_REPEATS", 3));
var tables = new Tables(job, Setting("HTUC_BASELINE_SECONDS", 600));
var named = new Dictionary<string, Action>
{
    ["cases"] = tables.Cases,
    ["baselines"] = tables.Baselines,
    ["scenarios"] = tables.Scenarios,
    ["sweep"] = tables.Sweep,
    ["stabilizations"] = tables.Stabilizations,
    ["techniques"] = tables.Techniques,
    ["cuts"] = tables.Cuts,
};
switch (args)
{
    case ["memory", var path]:
        return MemoryBenchmark.Run(path);
    case ["cluster", var hpf]:
        await ClusterBenchmark.Run(hpf, Setting("HTUC_REPEATS", 3));
        return 0;
    case ["build", .. var paths]:
        BuildScaling.Run(paths);
        return 0;
    case ["pglib", .. var paths]:
        tables.Pglib(paths);
        return 0;
    case ["one", var path, var limit, .. var flags] when int.TryParse(limit, CultureInfo.InvariantCulture, out var seconds):
        tables.One(path, seconds, flags);
        return 0;
    case var _ when args.All(named.ContainsKey):
        (args.Length > 0 ? args.Select(name => named[name]) : named.Values).ToList().ForEach(table => table());
        return 0;
    default:
        Console.Error.WriteLine(Usage);
        return 2;
}

static int Setting(string name, int otherwise) =>
    int.TryParse(Environment.GetEnvironmentVariable(name), CultureInfo.InvariantCulture, out var value) && value > 0
        ? value
        : otherwise;
