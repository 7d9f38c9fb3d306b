using System.Globalization;
using System.Text;
using Spectre.Console;

namespace Htuc.Cli;

/// <summary>Where a command writes: results to <see cref="Out"/>; progress, warnings and errors to <see cref="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error)
{
    /// <summary>Whether a person is watching <see cref="Error"/>, so that a line there can be redrawn.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether these are the process's own streams, which native code writes to as well.</summary>
    public bool IsProcess { get; init; }

    /// <summary>From this call on, Ctrl-C cancels the token and does not end the process.</summary>
    public Func<CancellationToken> ListenForCancel { get; init; } = () => CancellationToken.None;

    public static Terminal OfProcess(Interrupt interrupt)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new(Console.Out, Console.Error)
        {
            IsProcess = true,
            IsInteractive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            ListenForCancel = interrupt.Listen,
        };
    }

    /// <summary>Text with no character that a terminal would obey. Names come from files that others wrote.</summary>
    public static string Plain(string text) =>
        string.Concat(text.ReplaceLineEndings("\n").Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));

    public void Line(string text = "") => Out.WriteLine(Plain(text));

    public void Note(string text) => Error.WriteLine(Plain(text));

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Note($"warning: {warning}");
        }
    }

    /// <summary>Writes aligned columns. With no headers, the first column labels the rows.</summary>
    public void Table(string[]? headers, IEnumerable<string[]> rows)
    {
        var all = rows.ToList();
        var table = new Table { Border = TableBorder.None, ShowHeaders = headers is not null };
        foreach (var header in headers ?? [.. all[0].Select(_ => "")])
        {
            var alignment = headers is null || table.Columns.Count == 0 ? Justify.Left : Justify.Right;
            table.AddColumn(new TableColumn(new Text(header)) { Alignment = alignment, Padding = new(0, 0, 2, 0) });
        }

        all.ForEach(row => table.AddRow(row.Select(cell => new Text(Plain(cell)))));
        using var text = new StringWriter();
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = 200;
        console.Write(table);
        foreach (var line in text.ToString().TrimEnd().Split('\n'))
        {
            Out.WriteLine(line.TrimEnd());
        }
    }
}
