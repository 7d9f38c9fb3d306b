using System.Globalization;
using System.Text;

namespace Htuc.Modeling;

/// <summary>How messages write numbers, users' text and lists of problems.</summary>
internal static class Wording
{
    private const int ProblemsShown = 50;
    private const int CharactersShown = 60;

    public static string Number(double value) => value.ToString(
        Math.Abs(value) >= 1e6 && Math.Abs(value) == Math.Pow(10, Math.Round(Math.Log10(Math.Abs(value)))) ? "0e0" : "G12",
        CultureInfo.InvariantCulture);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Hours(TimeSpan duration) => $"{Number(duration.TotalHours)} h";

    public static string Quote(string? text) => $"'{Printable(text ?? "")}'";

    /// <summary>Text cut short, and with nothing in it that a terminal would obey or hide.</summary>
    public static string Printable(string text)
    {
        var shown = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (shown.Length >= CharactersShown)
            {
                return $"{shown}...";
            }

            var hidden = Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
                || Rune.IsWhiteSpace(rune) && rune.Value != ' ';
            shown.Append(hidden ? $"\\u{rune.Value:X4}" : rune.ToString());
        }

        return shown.ToString();
    }

    public static string List<T>(string subject, IReadOnlyList<T> problems)
    {
        var lines = problems.Take(ProblemsShown).Select(problem => $"  {problem}")
            .Prepend(problems.Count == 1 ? $"{subject} has a problem:" : $"{subject} has {Count(problems.Count)} problems:");
        return string.Join(Environment.NewLine,
            problems.Count > ProblemsShown ? lines.Append($"  ... and {Count(problems.Count - ProblemsShown)} more.") : lines);
    }
}
