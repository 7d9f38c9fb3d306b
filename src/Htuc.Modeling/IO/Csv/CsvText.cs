using System.Text.RegularExpressions;

namespace Htuc.Modeling.IO;

/// <summary>Keeps a spreadsheet from running users' text as a formula, by an apostrophe before it.</summary>
internal static partial class CsvText
{
    public static string Guard(string text) => FormulaStart().Replace(text, "'");

    public static string Unguard(string text) => text.Contains('\'', StringComparison.Ordinal)
        ? Guarded().Replace(text, "")
        : text;

    // A spreadsheet set to another separator begins a cell after any of them, whatever the quotes.
    [GeneratedRegex("""(?<=\A|[,;\t\r\n])(?=[\s"']{0,1000}[-=+@])""")]
    private static partial Regex FormulaStart();

    [GeneratedRegex("""(?<=\A|[,;\t\r\n])'(?=[\s"']{0,1000}[-=+@])""")]
    private static partial Regex Guarded();
}
