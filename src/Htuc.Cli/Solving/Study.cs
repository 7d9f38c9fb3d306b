using Htuc.Modeling;
using Htuc.Modeling.Analysis;

namespace Htuc.Cli.Solving;

/// <summary>What the commands that run several solves share.</summary>
internal static class Study
{
    /// <summary>Runs the solves with Ctrl-C as their cancellation, and with the solver's own output silenced.</summary>
    public static T Run<T>(Terminal terminal, HtucModel model, Func<CancellationToken, T> solve)
    {
        terminal.Note(model.Name is null ? Figures.Size(model) : $"{model.Name}: {Figures.Size(model)}");
        terminal.Warn(model.Warnings);
        var cancellation = terminal.ListenForCancel();
        using var silence = terminal.IsProcess ? new NativeSilence() : null;
        return solve(cancellation);
    }

    /// <summary>Writes a line for each report at once. <see cref="Progress{T}"/> would post them in any order.</summary>
    public static IProgress<T> Notes<T>(Terminal terminal, Func<T, string> describe) => new Noter<T>(terminal, describe);

    public static void Save(Terminal terminal, string? path, Action<string> write)
    {
        if (path is not null)
        {
            write(path);
            terminal.Note($"Wrote {path}");
        }
    }

    /// <summary>A table's row: a label, a figure and the ends of its interval.</summary>
    public static string[] Row(string label, Estimate? estimate, string format = "N2") =>
        [label, .. new[] { estimate?.Value, estimate?.Lower, estimate?.Upper }.Select(value => Figures.Number(value, format))];

    private sealed class Noter<T>(Terminal terminal, Func<T, string> describe) : IProgress<T>
    {
        public void Report(T value) => terminal.Note(describe(value));
    }
}
