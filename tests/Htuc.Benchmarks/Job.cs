using System.Diagnostics;
using System.Globalization;
using Htuc.Modeling;
using Htuc.Modeling.IO;

namespace Htuc.Benchmarks;

/// <summary>One timed run: a whole process, from its start to its exit.</summary>
/// <param name="Seconds">The time on the clock.</param>
/// <param name="PeakMib">The most memory that it held.</param>
/// <param name="Result">What it found.</param>
internal sealed record Timing(double Seconds, long PeakMib, SolveResult Result)
{
    public bool IsProved => Result.Status == SolveStatus.Optimal;

    public string Time => FormattableString.Invariant($"{(IsProved ? "" : "more than ")}{Seconds:0.0}");
}

/// <summary>Runs <c>htuc solve</c>, which validates every schedule before it reports it.</summary>
/// <param name="repeats">How many runs a median is taken over.</param>
internal sealed class Job(int repeats) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("htuc-benchmark-");

    /// <summary>The median run of a case.</summary>
    public Timing Solve(string casePath, string flags, int timeLimit, bool once = false)
    {
        var runs = Enumerable.Range(0, once ? 1 : repeats).Select(_ => Run(casePath, flags, timeLimit));
        var sorted = runs.OrderBy(run => run.Seconds).ToList();
        return sorted[sorted.Count / 2];
    }

    /// <summary>Writes a model as a case file.</summary>
    public string PathOf(HtucModel model)
    {
        var path = Path.Combine(folder.FullName, $"{Guid.NewGuid():N}.json");
        CaseFile.Write(model, path);
        return path;
    }

    public void Dispose() => folder.Delete(recursive: true);

    private Timing Run(string casePath, string flags, int timeLimit)
    {
        var output = Path.Combine(folder.FullName, "result.json");
        File.Delete(output);
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "Htuc.Cli.dll"), "solve", casePath, "--out", output,
            "--time-limit", timeLimit.ToString(CultureInfo.InvariantCulture),
            .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ];
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var (errors, peak) = (process.StandardError.ReadToEndAsync(), 0L);
        _ = process.StandardOutput.ReadToEndAsync();
        while (!process.WaitForExit(50))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        var result = File.Exists(output) ? ResultFile.Read(output) : null;
        return result is not null && (process.ExitCode == 0 || !result.HasSchedule)
            ? new Timing(seconds, peak >> 20, result)
            : throw new InvalidOperationException($"htuc solve {casePath} {flags} failed: {errors.Result}");
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just exited.
        }
    }
}
