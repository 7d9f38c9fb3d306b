namespace Htuc.Modeling.IO;

/// <summary>A column that holds one component's numbers.</summary>
internal sealed record CsvColumn(int Index, CsvQuantity Quantity, Component Component)
{
    public double Number(CsvTable table, CsvRow row) => table.Number(row, Index, Quantity.Min, Quantity.Max);

    public Series Series(CsvTable table, List<CsvRow> rows) => rows.Select(row => Number(table, row)).ToArray();
}
