using System.Diagnostics;
using System.Globalization;
using Htuc.Modeling;
using Htuc.Modeling.Orleans;
using Microsoft.Extensions.Logging;

namespace Htuc.Benchmarks;

/// <summary>Two threads in one process against two worker processes of one thread each, in turn on the same model.</summary>
internal static class ClusterBenchmark
{
    public static async Task Run(string hpf, int repeats)
    {
        var model =
            new Variant(Seed: 1, Scenarios: 100).Build().ToBuilder().WithFormulation(HpfFormulation.FromName(hpf)).Build();
        var folder = Directory.CreateTempSubdirectory("htuc-benchmark-");
        Process[] workers = [StartWorker(folder.FullName), StartWorker(folder.FullName)];
        try
        {
            await Task.WhenAll(workers.Select(worker => worker.StandardOutput.ReadLineAsync()));
            await using var cluster =
                await ClusterConnection.ConnectAsync(new() { Folder = folder.FullName }, new() { Logger = new Traffic() });
            for (var repeat = 0; repeat < repeats; repeat++)
            {
                var threads = Time("two threads", model, new() { Threads = 2 }, workers);
                var processes = Time("two workers", model, new() { Threads = 2, Executor = cluster.Executor }, workers);
                Console.WriteLine(FormattableString.Invariant($"ratio {processes / threads:F2}"));
            }
        }
        finally
        {
            foreach (var worker in workers)
            {
                worker.Kill();
                await worker.WaitForExitAsync();
                worker.Dispose();
            }

            folder.Delete(recursive: true);
        }
    }

    private static Process StartWorker(string folder)
    {
        string[] arguments =
            [Path.Combine(AppContext.BaseDirectory, "Htuc.Cli.dll"), "worker", "--threads", "1", "--cluster", $"local:{folder}"];
        return Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
    }

    private static TimeSpan Time(string name, HtucModel model, SolveOptions options, Process[] workers)
    {
        double WorkersCpu() => workers.Sum(worker =>
        {
            worker.Refresh();
            return worker.TotalProcessorTime.TotalSeconds;
        });

        var (here, there) = (Environment.CpuUsage.TotalTime.TotalSeconds, WorkersCpu());
        var result = model.Solve(options);
        (here, there) = (Environment.CpuUsage.TotalTime.TotalSeconds - here, WorkersCpu() - there);
        var (work, seconds) = (result.Statistics, result.Elapsed.TotalSeconds);
        Console.WriteLine(string.Create(
            CultureInfo.InvariantCulture,
            $"{name}: {result.Status} at {result.Objective:F0}, gap {result.Gap:P2}, in {seconds:F2} s and {work.Iterations} "
            + $"rounds; master {work.MasterTime.TotalSeconds:F2} s, cuts {work.CutTime.TotalSeconds:F2} s, "
            + $"subproblems {work.SubproblemTime.TotalSeconds:F2} s; CPU {here:F1} s here and {there:F1} s in the workers"));
        return result.Elapsed;
    }

    private sealed class Traffic : ILogger
    {
        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel level, EventId id, TState state, Exception error, Func<TState, Exception, string> format) =>
            Console.WriteLine($"  {format(state, error)}");
    }
}
