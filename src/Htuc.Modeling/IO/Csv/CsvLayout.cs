namespace Htuc.Modeling.IO;

/// <summary>What a reader expects of a table, by which it tells the header from the titles above it.</summary>
/// <param name="Keys">The columns that the reader asks for by name, in any letter case.</param>
/// <param name="IsName">Whether a text names a component, and so heads a column of numbers.</param>
/// <param name="Units">The units that may follow a column's name in brackets, or fill a row under the header.</param>
internal sealed record CsvLayout(IReadOnlyList<string> Keys, Func<string, bool> IsName, params IReadOnlyList<string> Units)
{
    private const int RowsSearched = 50;

    /// <summary>Columns that only tell rows apart. Those in Portuguese and Spanish are for the field's main users.</summary>
    private static readonly HashSet<string> Labels = new(StringComparer.OrdinalIgnoreCase)
    {
        "hour", "time", "date", "day", "datetime", "date time", "date_time", "timestamp", "t", "step", "index", "snapshot", "cut",
        "hora", "data", "dia", "día", "fecha", "periodo", "período", "corte", "note", "notes", "comment", "description",
        "year", "month", "minute", "ano", "año", "mes", "mês", "remark", "remarks", "comments", "obs",
    };

    private static readonly HashSet<string> Summaries = new(StringComparer.OrdinalIgnoreCase)
    {
        "total", "totals", "subtotal", "grand total", "sum", "mean", "average", "soma", "suma", "média", "media",
    };

    /// <summary>Whether a label marks a row that sums up the others.</summary>
    public static bool IsSummary(string label) => Summaries.Contains(label.TrimEnd(':'));

    public bool IsKey(string heading) => Keys.Contains(heading, StringComparer.OrdinalIgnoreCase);

    public bool IsLabel(string heading) => Labels.Contains(heading) && !IsName(heading);

    /// <summary>A heading without its unit: "north (MW)" is "north".</summary>
    public string Heading(string cell) =>
        cell.LastIndexOfAny(['(', '[']) is > 0 and var open && !IsName(cell) && IsUnit(cell[open..])
            ? cell[..open].TrimEnd()
            : cell;

    public bool IsUnit(string cell) => cell.Trim('(', ')', '[', ']') is var unit
        && (unit is "h" or "-" || Units.Contains(unit.Replace('3', '³'), StringComparer.OrdinalIgnoreCase));

    /// <summary>The position of the header among the rows, or -1.</summary>
    public int FindHeader(List<CsvRow> rows)
    {
        for (var k = 0; k < Math.Min(rows.Count - 1, RowsSearched); k++)
        {
            var (row, next) = (rows[k], rows[k + 1]);
            var (width, nextHasNumber) = (row.Filled.Count(), HasNumber(next) || next.Filled.All(IsUnit));
            var isHeader = row.Filled.Any(IsWord)
                ? nextHasNumber && Known(next) <= Known(row) || width > 1 && Known(row) == width
                : nextHasNumber && !next.Filled.Any(IsWord)
                    && (width > 1 || next.Cells.Length == row.Cells.Length || IsName(row.Cells[^1]));
            if (isHeader)
            {
                return k;
            }

            // A row of nothing but numbers is data, and skipping it as a title would lose it.
            if (row.Filled.All(IsNumber))
            {
                break;
            }
        }

        return -1;

        int Known(CsvRow row) => row.Filled.Count(IsWord) is > 0 and var words
            ? words + row.Filled.Count(cell => IsNumber(cell) && IsName(cell))
            : 0;
    }

    /// <summary>
    /// Whether a row could be data as well as a header: it holds numbers, and nothing shows that they are names.
    /// </summary>
    public bool LooksLikeData(CsvRow row) => !row.Filled.Any(IsWord) && row.Filled.Any(cell => IsNumber(cell) && !IsName(cell));

    private static bool IsNumber(string cell) => CsvNumber.Of(cell).IsNumber;

    private static bool HasNumber(CsvRow row) => row.Cells.Any(IsNumber);

    private bool IsWord(string cell) =>
        Heading(cell) is var name && !IsNumber(name) && (IsKey(name) || IsLabel(name) || IsName(name));
}
