using System.Diagnostics;
using Htuc.Modeling;

namespace Htuc.Cli.Solving;

/// <summary>Shows the bounds as they move: one line redrawn on a terminal, and a row now and then in a log.</summary>
internal sealed class LiveBounds : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan RowInterval = TimeSpan.FromSeconds(2);

    private readonly Terminal terminal;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private readonly Timer timer;
    private SolveProgress? latest;
    private SolveProgress? shown;
    private TimeSpan nextRow;
    private bool ended;

    public LiveBounds(Terminal terminal)
    {
        this.terminal = terminal;
        timer = new(_ => Draw(), null, 200, 200);
    }

    public void Report(SolveProgress value) => Volatile.Write(ref latest, value);

    public void Stopping()
    {
        lock (gate)
        {
            Erase();
            terminal.Note("Stopping, and keeping the best schedule. Press Ctrl-C again to quit without it.");
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            ended = true;
            Erase();
        }
    }

    private static string Describe(TimeSpan elapsed, SolveProgress? step) =>
        $"{Figures.Number(elapsed.TotalSeconds, "0.0"),6} s  "
        + (step is null ? "no bound yet"
            : $"gap {Figures.Percent(step.Gap),-9} lower {Figures.Number(step.LowerBound, "N0")}"
                + $"  best {Figures.Number(step.UpperBound, "N0")}  iteration {step.Iteration}, {step.Phase}");

    private static int Room() => Console.WindowWidth > 1 ? Console.WindowWidth - 1 : 79;

    private void Draw()
    {
        lock (gate)
        {
            var step = Volatile.Read(ref latest);
            if (!ended && terminal.IsInteractive)
            {
                // A line that wraps cannot be redrawn.
                var line = Describe(clock.Elapsed, step);
                terminal.Error.Write($"\r{(line.Length > Room() ? line[..Room()] : line.PadRight(Room()))}");
            }
            else if (!ended && step is not null && step with { Elapsed = default } != shown && clock.Elapsed >= nextRow)
            {
                (shown, nextRow) = (step with { Elapsed = default }, clock.Elapsed + RowInterval);
                terminal.Note(Describe(step.Elapsed, step));
            }
        }
    }

    private void Erase() => terminal.Error.Write(terminal.IsInteractive ? $"\r{new string(' ', Room())}\r" : "");
}
