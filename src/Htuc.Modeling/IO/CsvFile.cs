using System.Collections.ObjectModel;

namespace Htuc.Modeling.IO;

/// <summary>
/// Reads series, scenarios and cuts from CSV as spreadsheets save it, and writes results as tidy tables. The separator, the
/// decimal mark, the encoding and the header's row are found from the file.
/// </summary>
public static class CsvFile
{
    /// <summary>
    /// Reads a table with a row for each period, of any length: each column's series by its heading, in the file's order.
    /// Columns of periods, dates and notes are left out.
    /// </summary>
    /// <exception cref="CaseFormatException">Lists what is wrong with the table, each with its cell.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static IReadOnlyDictionary<string, Series> ReadSeries(string path, CsvOptions? options = null)
    {
        var table = new CsvTable(InputText.ReadBytes(path), path, new([CsvPeriods.Key], _ => false, "MW", "m³/s"), options);
        var rows = CsvPeriods.Order(table, table.Rows, table.Column(CsvPeriods.Key), null, "The table");
        OrderedDictionary<string, Series> series = [];
        foreach (var column in table.ValueColumns)
        {
            var values = rows.Select(row => table.Number(row, column, double.MinValue, double.MaxValue)).ToArray();
            if (!series.TryAdd(table.Header[column], values))
            {
                table.Report(table.Header, column, $"The column {Wording.Quote(table.Header[column])} is given twice. Keep one.");
            }
        }

        table.ThrowIfWrong();
        return series.Count > 0
            ? new ReadOnlyDictionary<string, Series>(series)
            : throw table.Refusal("No column holds a series.");
    }

    /// <summary>
    /// A variant with the loads in MW of a table with a row for each period and a column for each bus that changes.
    /// </summary>
    /// <inheritdoc cref="ReadSeries" path="/exception"/>
    public static HtucModel WithLoadsFromCsv(this HtucModel model, string path, CsvOptions? options = null) => WithSeries(
        model, path, options, CsvQuantity.Load, "MW", scenario => scenario.LoadsMw, (bus, load) => bus.WithLoad(load));

    /// <summary>
    /// A variant with the inflows in m³/s of a table with a row for each period and a column for each plant that changes.
    /// </summary>
    /// <inheritdoc cref="ReadSeries" path="/exception"/>
    public static HtucModel WithInflowsFromCsv(this HtucModel model, string path, CsvOptions? options = null) => WithSeries(
        model, path, options, CsvQuantity.Inflow, "m³/s", scenario => scenario.InflowsM3PerS,
        (plant, inflow) => plant.ToBuilder().WithInflow(inflow).BuildUnchecked());

    /// <summary>
    /// A variant with the forecasts in MW of a table with a row for each period and a column for each farm that changes.
    /// </summary>
    /// <inheritdoc cref="ReadSeries" path="/exception"/>
    public static HtucModel WithWindFromCsv(this HtucModel model, string path, CsvOptions? options = null) => WithSeries(
        model, path, options, CsvQuantity.Wind, "MW", scenario => scenario.WindsMw,
        (farm, power) => farm.ToBuilder().WithPower(power).BuildUnchecked());

    /// <summary>
    /// A variant with a table's scenarios in place of its own. The table has a row for each scenario and period, and the columns
    /// "scenario", maybe "probability" and "period", and one for each series, such as "wind:W1", "load:north" or "inflow:H7".
    /// </summary>
    /// <inheritdoc cref="ReadSeries" path="/exception"/>
    public static HtucModel WithScenariosFromCsv(this HtucModel model, string path, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        return ScenarioTable.Read(model, path, options);
    }

    /// <summary>
    /// A variant with a table's cuts as its future cost. The table has a row for each cut, a column "intercept", and a column of
    /// water values per hm³ for each plant that has any.
    /// </summary>
    /// <inheritdoc cref="ReadSeries" path="/exception"/>
    public static HtucModel WithFutureCostFromCsv(this HtucModel model, string path, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var values = CsvQuantity.WaterValue(model);
        var table =
            new CsvTable(InputText.ReadBytes(path), path, new(["intercept"], name => values.Find(name) is not null), options);
        var (intercept, columns) = (table.Required("intercept"), CsvQuantity.Match(table, values));
        if (table.Rows.Count > Limits.FutureCostCuts)
        {
            throw table.Refusal($"The table has more than the limit of {Wording.Count(Limits.FutureCostCuts)} cuts.");
        }

        return table.Build(model.ToBuilder().WithFutureCost(new FutureCostFunction(table.Rows.Select(row => new FutureCostCut(
            table.Number(row, intercept, -Limits.FutureCost, Limits.FutureCost),
            columns.Select(column => KeyValuePair.Create((HydroPlant)column.Component, column.Number(table, row))))))));
    }

    /// <summary>Writes a model's scenarios as the table that <see cref="WithScenariosFromCsv"/> reads.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteScenarios(HtucModel model, string path, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        ScenarioTable.Write(model, path, options);
    }

    /// <summary>
    /// Writes a result into a folder, which is made if need be, as one table for each kind of component. Every table is written,
    /// even with no rows, so that none is left from an earlier result.
    /// </summary>
    /// <exception cref="IOException">The folder cannot be written, or holds another file under a table's name.</exception>
    public static void WriteResult(SolveResult result, string folder, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        PrepareFolder(folder);
        foreach (var table in ResultTable.All)
        {
            CsvWriter.Write(table.PathIn(folder), options, table.Header, table.Rows(result));
        }
    }

    /// <summary>Makes the folder, and fails now if <see cref="WriteResult"/> would after a long solve.</summary>
    /// <inheritdoc cref="WriteResult" path="/exception"/>
    internal static void PrepareFolder(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        try
        {
            Directory.CreateDirectory(folder);
            foreach (var table in ResultTable.All)
            {
                var path = table.PathIn(folder);
                AtomicFile.EnsureWritable(path);
                if (File.Exists(path) && !table.Recognizes(path))
                {
                    throw new IOException(
                        $"Cannot write '{path}': it holds something other than results. Choose another folder.");
                }
            }
        }
        catch (Exception error) when (error is UnauthorizedAccessException or ArgumentException || !Directory.Exists(folder))
        {
            var cause = File.Exists(folder) ? "it is a file"
                : error is UnauthorizedAccessException ? "permission is denied"
                : "no such folder can be made";
            throw new IOException($"Cannot write into '{folder}': {cause}.", error);
        }
    }

    private static HtucModel WithSeries<T>(
        HtucModel model, string path, CsvOptions? options, Func<HtucModel, CsvQuantity> quantityOf, string unit,
        Func<Scenario, IReadOnlyDictionary<T, Series>> replacedBy, Func<T, Series, T> change)
        where T : Component
    {
        ArgumentNullException.ThrowIfNull(model);
        var quantity = quantityOf(model);
        var layout = new CsvLayout([CsvPeriods.Key], name => quantity.Find(name) is not null, unit);
        var table = new CsvTable(InputText.ReadBytes(path), path, layout, options);
        var columns = CsvQuantity.Match(table, quantity);
        var rows = CsvPeriods.Order(table, table.Rows, table.Column(CsvPeriods.Key), model.Horizon.Periods, "The table");
        var builder = model.ToBuilder();
        foreach (var column in columns)
        {
            builder.Replace((T)column.Component, change((T)column.Component, column.Series(table, rows)));
        }

        var variant = table.Build(builder);
        var hidden =
            columns.Find(column => model.ActiveScenarios.All(scenario => replacedBy(scenario).ContainsKey((T)column.Component)));
        return hidden is null ? variant : variant.WithNotes([
            $"Every scenario has its own {quantity.Name} for {Wording.Quote(hidden.Component.Name)}, so the column in "
            + $"{Wording.Quote(Path.GetFileName(path))} counts only in a deterministic solve."]);
    }
}
