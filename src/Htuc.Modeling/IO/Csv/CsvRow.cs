namespace Htuc.Modeling.IO;

/// <summary>A row that is not blank, with its cells trimmed and the empty ones at its end left off.</summary>
/// <param name="Number">The row as a spreadsheet numbers it.</param>
/// <param name="Line">The line of the file on which it begins, counted from 1.</param>
/// <param name="Cells">The cells.</param>
internal sealed record CsvRow(int Number, int Line, string[] Cells)
{
    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>A cell's name in a spreadsheet, such as "AB7".</summary>
    public string Address(int column) => $"{Letters(column)}{Number}";

    private static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}
