using static Htuc.Modeling.Wording;

namespace Htuc.Modeling.IO;

/// <summary>
/// A table of numbers as a spreadsheet saves it, and the problems found in it so far. Reading a cell notes a problem and goes on,
/// and <see cref="ThrowIfWrong"/> reports them all.
/// </summary>
internal sealed class CsvTable
{
    private readonly string? fileName;
    private readonly List<CaseProblem> problems = [];
    private readonly bool? decimalComma;
    private readonly string markOrigin;
    private readonly char separator;

    /// <param name="bytes">From <see cref="InputText"/>.</param>
    /// <param name="fileName">For messages.</param>
    /// <param name="layout">What to expect.</param>
    /// <param name="options">What the user said about the file.</param>
    public CsvTable(byte[] bytes, string? fileName, CsvLayout layout, CsvOptions? options)
    {
        this.fileName = fileName;
        var text = InputText.ToUtf8(bytes, fileName, options?.LegacyEncoding);
        (var rows, separator) = CsvSplitter.Split(text.Span, fileName, layout.IsName);
        var header = layout.FindHeader(rows);
        if (header < 0 && rows.Exists(row => row.Cells.Length > 2 && layout.IsName(row[0])) && rows[0].Cells.Length > 2
            && CsvNumber.Of(rows[0][2]).IsNumber)
        {
            throw Refusal("The names stand in the first column. Transpose the table, so that each heads its own column.");
        }

        if (header < 0 || layout.LooksLikeData(rows[header]))
        {
            throw Refusal("Found no header with numbers under it. Put a row of column names above the numbers, with a first "
                + "column named 'period' if the names are numbers too. Cells are separated by commas, semicolons or tabs.");
        }

        Header = rows[header] with { Cells = [.. rows[header].Cells.Select(layout.Heading)] };
        var first = header + (rows[header + 1].Filled.All(layout.IsUnit) ? 2 : 1);
        var end = rows.FindLastIndex(row => !IsFootnote(row)) + 1;
        Rows = rows[first..Math.Max(first, end)];

        // The index that data frames write has no heading.
        var columns = Enumerable.Range(0, Header.Cells.Length).Where(k => Header[k].Length > 0 || k == 0).ToList();
        LabelColumns = columns.FindAll(k => Header[k].Length == 0 || layout.IsLabel(Header[k]));
        ValueColumns = [.. columns.Except(LabelColumns).Where(k => !layout.IsKey(Header[k]))];
        (decimalComma, markOrigin) = options?.DecimalComma is { } given ? (given, "as the options say") : FindDecimalMark();
        CheckShape();
    }

    public CsvRow Header { get; }

    public List<CsvRow> Rows { get; }

    /// <summary>The columns of dates, hours and notes.</summary>
    public IReadOnlyList<int> LabelColumns { get; }

    /// <summary>The columns that are neither labels nor keys.</summary>
    public IReadOnlyList<int> ValueColumns { get; }

    /// <summary>The position of one of the layout's keys, or null.</summary>
    public int? Column(string key)
    {
        var found = Header.Cells.Index().Where(cell => cell.Item.Equals(key, StringComparison.OrdinalIgnoreCase)).ToList();
        if (found.Count > 1)
        {
            Report(Header, found[1].Index, $"The column '{key}' is given twice. Keep one.");
        }

        return found.Count > 0 ? found[0].Index : null;
    }

    public int Required(string key) =>
        Column(key) ?? throw Refusal($"The header, in row {Header.Number}, has no column '{key}'.");

    /// <summary>A cell's number, or NaN after a report. Only a fraction may be written as a percentage.</summary>
    public double Number(CsvRow row, int column, double min, double max, bool fraction = false)
    {
        var cell = row[column];
        var percent = fraction && cell.EndsWith('%');
        var (point, comma) = CsvNumber.Of(percent ? cell.AsSpan(..^1).TrimEnd() : cell);
        var value = decimalComma switch
        {
            true => comma,
            false => point,
            null when point is null || comma is null || point == comma => point ?? comma,
            null => separator == ',' && cell.Contains('.', StringComparison.Ordinal) ? point : null,
        } / (percent ? 100 : 1);
        if (value >= min && value <= max)
        {
            return value.Value;
        }

        Report(row, column, $"In the column {Quote(Header[column])}, " + (value, point ?? comma, decimalComma) switch
        {
            (not null, _, _) =>
                $"expected a number from {Wording.Number(min)} to {Wording.Number(max)}, but found {Quote(cell)}.",
            (_, null, _) => $"expected a number, but found {(cell.Length == 0 ? "an empty cell" : Quote(cell))}.",
            (_, _, null) => $"{Quote(cell)} may be {Wording.Number(point!.Value)} or {Wording.Number(comma!.Value)}, and no "
                + "other cell tells which. Name the decimal mark with --csv-decimal or CsvOptions.DecimalComma.",
            _ => $"expected a number with a decimal {(decimalComma.Value ? "comma" : "point")}, {markOrigin}, "
                + $"but found {Quote(cell)}.",
        });
        return double.NaN;
    }

    public void Report(CsvRow row, int column, string cause)
    {
        problems.Add(new CaseProblem(row.Address(column), row.Line, cause));
        if (problems.Count == JsonInput.MaxProblems)
        {
            ThrowIfWrong();
        }
    }

    /// <summary>The exception for a problem of the whole table, with those found before it.</summary>
    public CaseFormatException Refusal(string cause) => new([.. problems, new CaseProblem("$", null, cause)], fileName);

    /// <exception cref="CaseFormatException">Lists the problems in the order of the file.</exception>
    public void ThrowIfWrong()
    {
        if (problems.Count > 0)
        {
            throw new CaseFormatException(problems.Distinct().OrderBy(problem => problem.Line), fileName);
        }
    }

    /// <summary>
    /// Builds a model with what was read. What its checks find is the table's fault, because the rest was sound.
    /// </summary>
    public HtucModel Build(HtucModelBuilder builder)
    {
        ThrowIfWrong();
        try
        {
            return builder.Build();
        }
        catch (ModelException error)
        {
            throw new CaseFormatException(error.Problems.Select(problem => new CaseProblem("$", null, $"{problem}")), fileName);
        }
    }

    private bool IsFootnote(CsvRow row) => Header.Cells.Length > 1 && row.Cells is [var only] && only.Any(char.IsLetter);

    // The first cell that can be read in only one way decides for the whole table.
    private (bool? Comma, string Origin) FindDecimalMark()
    {
        var columns = ValueColumns.Concat(((int?[])[Column("intercept"), Column("probability")]).OfType<int>()).Order().ToList();
        foreach (var row in Rows)
        {
            foreach (var column in columns.TakeWhile(column => column < row.Cells.Length))
            {
                if (CsvNumber.Of(row[column].AsSpan().TrimEnd("% ")) is ((null, not null) or (not null, null)) and var number)
                {
                    return (number.WithPoint is null, $"as in {row.Address(column)}");
                }
            }
        }

        return (null, "");
    }

    private void CheckShape()
    {
        if (Rows.Count == 0)
        {
            throw Refusal("There are no numbers under the header.");
        }

        if ((long)Rows.Count * Header.Cells.Length > CsvSplitter.MaxCells)
        {
            throw Refusal($"The table has more than the limit of {Count(CsvSplitter.MaxCells)} cells.");
        }

        foreach (var row in Rows)
        {
            if (LabelColumns is [0, ..] && CsvLayout.IsSummary(row[0]))
            {
                Report(row, 0, $"A row named {Quote(row[0])} would be taken for data. Take it out.");
            }

            for (var column = 1; column < row.Cells.Length; column++)
            {
                if (row[column].Length > 0 && Header[column].Length == 0)
                {
                    Report(row, column, $"{Quote(row[column])} stands in a column that has no name."
                        + (separator == ','
                            ? " If the numbers hold commas, quote them or separate the cells by semicolons."
                            : ""));
                    break;
                }
            }
        }

        ThrowIfWrong();
    }
}
