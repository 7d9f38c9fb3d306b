using System.Globalization;
using static Htuc.Modeling.Wording;

namespace Htuc.Modeling.IO;

/// <summary>Puts a table's rows in the order of time.</summary>
internal static class CsvPeriods
{
    public const string Key = "period";

    /// <summary>The rows by their "period", counted from 0 or 1, or else as the file lists them.</summary>
    /// <param name="table">The table.</param>
    /// <param name="rows">Its rows, or those of one scenario.</param>
    /// <param name="periodColumn">The column of <see cref="Key"/>, if there is one.</param>
    /// <param name="periods">How many there must be; null for any number.</param>
    /// <param name="subject">What a message calls the rows.</param>
    public static List<CsvRow> Order(CsvTable table, List<CsvRow> rows, int? periodColumn, int? periods, string subject)
    {
        if (periodColumn is { } column && rows.Exists(row => Whole(row[column]) is not null)
            && !RestartsDaily(table, rows, column))
        {
            rows = OrderByNumber(table, rows, column);
        }
        else
        {
            RequireForward(table, rows, periodColumn is { } label ? [.. table.LabelColumns, label] : table.LabelColumns);
        }

        if (rows.Count != (periods ?? rows.Count))
        {
            table.Report(rows[Math.Min(periods!.Value, rows.Count - 1)], 0,
                $"{subject} has {Count(rows.Count)} rows of numbers; "
                + $"expected one for each of the {Count(periods.Value)} periods.");
        }

        return rows;
    }

    // Beside a date, periods may count from the start of each day: 1, 2, 3, 1, 2, 3.
    private static bool RestartsDaily(CsvTable table, List<CsvRow> rows, int column)
    {
        var numbers = rows.ConvertAll(row => Whole(row[column]));
        var (first, last) = (numbers.Min(), numbers.Max());
        return table.LabelColumns.Count > 0 && first <= 1 && first < last && !numbers.Contains(null)
            && numbers.Distinct().Count() < numbers.Count
            && numbers.Zip(numbers.Skip(1)).All(step => step.Second == (step.First == last ? first : step.First + 1));
    }

    private static List<CsvRow> OrderByNumber(CsvTable table, List<CsvRow> rows, int column)
    {
        foreach (var row in rows.Where(row => Whole(row[column]) is null))
        {
            table.Report(row, column, $"Expected the number of a period, but found {Quote(row[column])}.");
        }

        var ordered = rows.Where(row => Whole(row[column]) is not null).OrderBy(row => Whole(row[column])).ToList();
        var first = Whole(ordered[0][column]) == 0 ? 0 : 1;
        foreach (var (k, row) in ordered.Index().Where(row => Whole(row.Item[column]) != first + row.Index).Take(1))
        {
            table.Report(row, column, k > 0 && Whole(row[column]) < first + k
                ? $"Period {first + k - 1} is given twice, also in row {ordered[k - 1].Number}."
                : $"Period {first + k} is missing: expected it, but found {Quote(row[column])}.");
        }

        return ordered;
    }

    // Hours may wrap at midnight and clocks are set back, so a step back proves nothing unless the first label is the earliest
    // and none repeats. The first label that varies decides.
    private static void RequireForward(CsvTable table, List<CsvRow> rows, IEnumerable<int> labels)
    {
        foreach (var column in labels)
        {
            var times = rows.ConvertAll(row => Whole(row[column]) ?? Ticks(row[column]));
            var (back, forward) = (Steps((now, next) => next < now), Steps((now, next) => next > now));
            if (back > forward && rows.Count > 2)
            {
                table.Report(rows[0], column, "The rows run backwards in time. Sort them with the earliest first.");
            }
            else if (back > 0 && times[0] == times.Min() && times.Distinct().Count() == times.Count)
            {
                var row = rows[Enumerable.Range(1, rows.Count - 1).First(k => times[k] < times[k - 1])];
                table.Report(row, column, "This row is earlier than the one above. Sort the rows by time, not as text.");
            }

            if (back + forward > 0 || times.Contains(null) && rows.Exists(row => row[column] != rows[0][column]))
            {
                return;
            }

            int Steps(Func<long?, long?, bool> counts) => times.Zip(times.Skip(1), counts).Count(counted => counted);
        }
    }

    private static long? Whole(string cell) =>
        CsvNumber.Of(cell) is var read && (read.WithPoint ?? read.WithComma) is >= 0 and < 1e15 and var number
            && double.IsInteger(number)
            ? (long)number
            : null;

    // Only forms that mean the same everywhere: a year first, or a time of day alone.
    private static long? Ticks(string cell) => cell is [_, _, _, _, '-', ..] or [_, ':', ..] or [_, _, ':', ..]
        && DateTime.TryParse(cell, CultureInfo.InvariantCulture,
            DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault, out var time) ? time.Ticks : null;
}
