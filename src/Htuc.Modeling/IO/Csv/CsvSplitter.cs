using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Htuc.Modeling.IO;

/// <summary>Finds the separator of a table and splits its text into rows.</summary>
internal static partial class CsvSplitter
{
    public const int MaxCells = 10_000_000;
    public const int MaxRows = 2_000_000;
    public const int MaxRowBytes = 4_000_000;

    private const int LinesSampled = 50;
    private static readonly SearchValues<byte> RowMarks = SearchValues.Create("\"\n"u8);

    /// <param name="utf8">From <see cref="InputText.ToUtf8"/>. Its line ends may be changed in place.</param>
    /// <param name="fileName">For messages.</param>
    /// <param name="isName">Whether a text names a component.</param>
    public static (List<CsvRow> Rows, char Separator) Split(Span<byte> utf8, string? fileName, Func<string, bool> isName)
    {
        InputText.EndLinesWithLf(utf8);
        CheckRows(utf8, fileName);
        var sample = Encoding.UTF8.GetString(utf8[..Math.Min(utf8.Length, MaxRowBytes)]);
        var declared = Declaration().Match(sample);
        var separator = declared.Success ? declared.Groups[1].Value[0] : FindSeparator(sample, isName);
        if (utf8.Count((byte)separator) + utf8.Count((byte)'\n') > MaxCells)
        {
            throw new CaseFormatException($"The table has more than the limit of {Wording.Count(MaxCells)} cells.", fileName);
        }

        var options = new SepReaderOptions(Sep.New(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.Outer,
        };
        using var reader = options.FromText(Encoding.UTF8.GetString(utf8).Replace("\r", "", StringComparison.Ordinal));
        List<CsvRow> rows = [];
        for (var line = 1; reader.MoveNext();)
        {
            // A spreadsheet does not show the line that declares the separator.
            var row = reader.Current;
            var number = row.RowIndex + (declared.Success ? 0 : 1);
            var lines = row.Span.Count('\n') + 1;
            if (number > 0 && CellsOf(row) is { Length: > 0 } cells)
            {
                rows.Add(new CsvRow(number, line, cells));
            }

            line += lines;
        }

        return (rows, separator);
    }

    private static string[] CellsOf(SepReader.Row row)
    {
        var (cells, used) = (new string[row.ColCount], 0);
        for (var k = 0; k < cells.Length; k++)
        {
            cells[k] = CsvText.Unguard(row[k].Span.Trim().ToString());
            used = cells[k].Length > 0 ? k + 1 : used;
        }

        return used == cells.Length ? cells : cells[..used];
    }

    // Sep takes all that follows an open quote for one cell, which would hide the rest of the table.
    private static void CheckRows(ReadOnlySpan<byte> text, string? fileName)
    {
        if (text.Count((byte)'\n') > MaxRows)
        {
            throw new CaseFormatException($"The table has more than the limit of {Wording.Count(MaxRows)} rows.", fileName);
        }

        var (rowStart, next, quoted) = (0, 0, false);
        while (next - rowStart <= MaxRowBytes && text[next..].IndexOfAny(RowMarks) is >= 0 and var offset)
        {
            next += offset + 1;
            quoted ^= text[next - 1] == '"';
            rowStart = !quoted && text[next - 1] == '\n' && next - rowStart <= MaxRowBytes ? next : rowStart;
        }

        if (quoted || text.Length - rowStart > MaxRowBytes)
        {
            var cause = quoted && !text[next..].Contains((byte)'"')
                ? "A quote opens here and is never closed. Inside a quoted cell, write a quote twice."
                : $"This row is longer than the limit of {Wording.Count(MaxRowBytes)} bytes.";
            throw new CaseFormatException([new CaseProblem("$", text[..rowStart].Count((byte)'\n') + 1, cause)], fileName);
        }
    }

    // Commas come last because titles and numbers hold them too.
    private static char FindSeparator(string sample, Func<string, bool> isName)
    {
        var unquoted = string.Join('q', sample.Split('"').Where((_, k) => k % 2 == 0));
        var lines = unquoted.Split('\n', LinesSampled + 1, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Take(LinesSampled).ToList();
        var withComma = lines.FindAll(line => line.Contains(',', StringComparison.Ordinal));

        // Names may hold the other separators. Every line then has the same commas, and some line has only those.
        var evenCommas = lines.Select(line => line.Count(',')).Distinct().ToList() is [> 1];
        foreach (var separator in ";\t|")
        {
            var count = lines.Count(line => line.Contains(separator, StringComparison.Ordinal));
            if (count > 0 && count * 2 > withComma.Count && (count == lines.Count || !evenCommas))
            {
                return separator;
            }
        }

        // One column of numbers with decimal commas has no separator at all. But "7,9" under a title may be two buses.
        var first = withComma.Count > 0 ? lines.IndexOf(withComma[0]) : 0;
        return first > 0 && withComma.TrueForAll(CommaNumber().IsMatch)
            && (lines[..first].Exists(line => isName(line)) || !lines[first].Split(',').All(isName)) ? ';' : ',';
    }

    [GeneratedRegex("""\A"?sep=([,;\t|])"?[,;\t| ]*\r*\n""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"\A[-+]?[0-9.]+,[0-9]+\z")]
    private static partial Regex CommaNumber();
}
