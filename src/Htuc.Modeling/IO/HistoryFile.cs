namespace Htuc.Modeling.IO;

/// <summary>Reads past wind, load and inflow for <see cref="ScenarioGenerator.Fit"/>.</summary>
public static class HistoryFile
{
    /// <summary>
    /// Reads a CSV table with a row for each period, oldest first, and a column for each site, such as "W1" or "inflow:H7". An
    /// empty cell is a missing value.
    /// </summary>
    /// <exception cref="CaseFormatException">Lists what is wrong with the table, each with its cell.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static IReadOnlyList<KeyValuePair<Component, IReadOnlyList<double>>> Read(
        string path, HtucModel model, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        CsvQuantity[] quantities = [CsvQuantity.Wind(model), CsvQuantity.Load(model), CsvQuantity.Inflow(model)];
        var layout = new CsvLayout(
            [CsvPeriods.Key], name => quantities.Any(quantity => quantity.Find(name) is not null), "MW", "m³/s");
        var table = new CsvTable(InputText.ReadBytes(path), path, layout, options);
        var columns = CsvQuantity.Match(table, quantities);
        var rows = CsvPeriods.Order(table, table.Rows, table.Column(CsvPeriods.Key), null, "The history");

        // A meter reads a little below zero while a farm stands still, so wind is not held to its range.
        var history = Lists.Copy(columns.Select(column => KeyValuePair.Create(column.Component, Lists.Copy(rows.Select(row =>
            IsMissing(row[column.Index])
                ? double.NaN
                : table.Number(row, column.Index, -column.Quantity.Max, column.Quantity.Max))))));
        table.ThrowIfWrong();
        return history;
    }

    private static bool IsMissing(string cell) => cell.Trim().ToUpperInvariant() is "" or "NA" or "NAN" or "N/A" or "#N/A";
}
