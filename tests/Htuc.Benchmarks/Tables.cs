using Htuc.Modeling.Decomposition;
using static System.FormattableString;

namespace Htuc.Benchmarks;

/// <summary>The tables of docs/performance.md. Each prints as Markdown, a row at a time.</summary>
/// <param name="job">Runs the solves.</param>
/// <param name="baselineSeconds">When to stop a baseline.</param>
internal sealed class Tables(Job job, int baselineSeconds)
{
    private const string South40 = "tests/cases/south46-40.json";
    private const string Columns = "Seconds | MiB | Gap | Cost | Bound | Iterations | Build, master, subproblems, cuts (s)";

    private static readonly Variant DearWater = new(4, 0.9, 20);

    public void Cases()
    {
        Head("Case | Model", Columns);
        Row("sample | unit count", job.Solve("samples/cases/south46.json", "", 120));
        foreach (var name in (string[])["40", "80", "dry"])
        {
            Row($"south46-{name} | unit count", job.Solve($"tests/cases/south46-{name}.json", "", 240));
        }
    }

    public void Baselines()
    {
        Head("Model | Method", Columns);
        foreach (var (model, ours, printed) in (ReadOnlySpan<(string, string, string)>)
        [
            ("SF3, 0.5%", "--hpf sf3", "--hpf sf3"),
            ("deterministic, unit level, 0.01%", "--deterministic --gap 0.0001", "--deterministic --gap 0.0001 --hpf df3"),
        ])
        {
            Row($"{model} | default", job.Solve(South40, ours, 240));
            Row($"{model} | as printed",
                job.Solve(South40, $"{printed} --as-printed --method extensive", baselineSeconds, once: true));
        }
    }

    public void Scenarios()
    {
        Head("Scenarios | Model", Columns);
        foreach (var (count, hpf) in (ReadOnlySpan<(int, string)>)[(10, "count"), (100, "count"), (1000, "sf3")])
        {
            var path = job.PathOf(new Variant(Seed: 1, Scenarios: count).Build());
            Row($"{count} | {hpf}", job.Solve(path, $"--hpf {hpf}", 900, once: count > 10));
        }
    }

    public void Sweep()
    {
        Head("Variant | Model", Columns);
        Variant[] variants =
        [
            new(2, 0.2, 0), new(3, 0.5, 8), DearWater, new(5, 0.3, 0, MustTake: true), new(6, 0.7, 4),
            new(7, 0.6, 12, MustTake: true),
        ];
        foreach (var variant in variants)
        {
            var path = job.PathOf(variant.Build());
            Row($"{variant} | sf3", job.Solve(path, "--hpf sf3", 60, once: true));
            Row($"{variant} | count", job.Solve(path, "", 120, once: true));
        }
    }

    public void Stabilizations()
    {
        Head("Stabilisation", Columns);
        foreach (var name in Stabilization.Names)
        {
            Row(name, job.Solve(South40, $"--hpf sf3 --stabilization {name}", 60));
        }
    }

    // Each technique is turned off on the smallest model that uses it.
    public void Techniques()
    {
        Head("Without | Model", Columns);
        foreach (var name in Modeling.Techniques.Names)
        {
            var flags = name switch
            {
                "counts-last" or "own-counts" or "cut-thinning" or "cut-pruning" => "--deterministic --gap 0.0001",
                "diving" => "--deterministic --hpf df5 --gap 0.01",
                _ => "--hpf sf3",
            };
            Row($"{name} | `{flags}`", job.Solve(South40, $"{flags} --without {name}", 40, once: true));
        }

        Row("nothing | `--deterministic --hpf df5 --gap 0.01`", job.Solve(South40, "--deterministic --hpf df5 --gap 0.01", 40));
    }

    // Pruning and thinning need a long run, in which the master holds many cuts.
    public void Cuts()
    {
        Head("Without", Columns);
        var path = job.PathOf(DearWater.Build());
        Row("nothing", job.Solve(path, "", 120, once: true));
        foreach (var name in (string[])["cut-pruning", "cut-thinning"])
        {
            Row(name, job.Solve(path, $"--without {name}", 120, once: true));
        }
    }

    /// <summary>Times PGLib-UC files beside the library's published formulation.</summary>
    public void Pglib(IEnumerable<string> paths)
    {
        Head("File | Formulation", Columns);
        foreach (var path in paths)
        {
            Row($"{Path.GetFileNameWithoutExtension(path)} | ours", job.Solve(path, "--gap 0.0001", baselineSeconds));
            var (cost, bound, seconds) = PublishedPglibModel.Solve(path, 0.0001, TimeSpan.FromSeconds(baselineSeconds));
            var gap = (cost - bound) / cost;
            var time = Invariant($"{(gap <= 0.0001 ? "" : "more than ")}{seconds:0.0}");
            Console.WriteLine(Invariant($"| | published | {time} | | {gap:0.###%} | {cost:N0} | {bound:N0} | | |"));
        }
    }

    /// <summary>Times any case with any flags.</summary>
    public void One(string path, int timeLimit, IEnumerable<string> flags)
    {
        Head("Case", Columns);
        Row(Path.GetFileName(path), job.Solve(path, string.Join(' ', flags), timeLimit));
    }

    private static void Head(string first, string rest) =>
        Console.WriteLine(
            $"\n| {first} | {rest} |\n{string.Concat($"|{first}|{rest}".Where(c => c == '|').Select(_ => "|---"))}|");

    private static void Row(string label, Timing timing)
    {
        var (result, work) = (timing.Result, timing.Result.Statistics);
        TimeSpan[] phases = [work.BuildTime, work.MasterTime, work.SubproblemTime, work.CutTime];
        var split = string.Join(", ", phases.Select(time => Invariant($"{time.TotalSeconds:0.0}")));
        Console.WriteLine(
            Invariant($"| {label} | {timing.Time} | {timing.PeakMib} | {result.Gap:0.####%} | {result.Objective:N0} | ")
            + Invariant($"{result.LowerBound:N0} | {work.Iterations} | {split} |"));
    }
}
