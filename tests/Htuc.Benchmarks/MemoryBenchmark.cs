using System.Diagnostics;
using Htuc.Modeling;
using Htuc.Modeling.IO;

namespace Htuc.Benchmarks;

/// <summary>
/// Solves a case 200 times in one process, to show that solver instances, threads and managed objects are released.
/// </summary>
internal static class MemoryBenchmark
{
    private const int Solves = 200, Settled = 50;

    // The allocators and the just-in-time compiler still take a little after the first solves.
    private const double ResidentSlackMib = 20, ManagedSlackMib = 1, ThreadSlack = 4;

    /// <returns>0 unless memory or threads grew past the slack after the first 50 solves.</returns>
    public static int Run(string path)
    {
        Console.WriteLine("| Solves | Resident MiB | Managed MiB | Threads |\n|---|---|---|---|");
        List<(double Resident, double Managed, int Threads)> samples = [];
        for (var solve = 2; solve <= Solves; solve += 2)
        {
            // Two run at once, and every fifth pair is cancelled, since that leaves by another path.
            var isCancelled = solve % 10 == 0;
            using var source = new CancellationTokenSource(isCancelled ? solve / 4 : Timeout.Infinite);
            var runs = new[] { SolveMethod.Benders, SolveMethod.Extensive }
                .Select(method => CaseFile.Read(path).SolveAsync(new() { Method = method, Gap = 0.02 }, null, source.Token));
            if (!Task.WhenAll(runs).Result.All(result => result.HasSchedule || isCancelled))
            {
                throw new InvalidOperationException("The case must have a schedule.");
            }

            if (solve % Settled == 0)
            {
                samples.Add(Sample());
                Console.WriteLine(FormattableString.Invariant(
                    $"| {solve} | {samples[^1].Resident:F1} | {samples[^1].Managed:F2} | {samples[^1].Threads} |"));
            }
        }

        var (first, last) = (samples[0], samples[^1]);
        var grew = last.Resident > first.Resident + ResidentSlackMib || last.Managed > first.Managed + ManagedSlackMib
            || last.Threads > first.Threads + ThreadSlack;
        Console.WriteLine(grew ? "Memory or threads grew past the limits." : "Any growth is within the limits.");
        return grew ? 1 : 0;
    }

    private static (double Resident, double Managed, int Threads) Sample()
    {
        const double Mib = 1 << 20;
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        using var process = Process.GetCurrentProcess();
        return (process.WorkingSet64 / Mib, GC.GetTotalMemory(forceFullCollection: true) / Mib, process.Threads.Count);
    }
}
