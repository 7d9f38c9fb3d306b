using System.Text;

namespace Htuc.Modeling.IO;

/// <summary>What a CSV file cannot say about itself. Most files need none of it.</summary>
public sealed record CsvOptions
{
    /// <summary>
    /// Whether numbers have a decimal comma. Null has a reader tell from the file, and refuse a number such as 1.234 if it
    /// cannot. A writer uses decimal commas, with semicolons between the cells, only if this is true.
    /// </summary>
    public bool? DecimalComma { get; init; }

    /// <summary>
    /// The code page of a file that is not Unicode; by default Windows-1252. Files are always written as UTF-8.
    /// </summary>
    public Encoding? LegacyEncoding { get; init; }
}
