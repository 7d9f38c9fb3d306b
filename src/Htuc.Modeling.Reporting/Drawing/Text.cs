using System.Globalization;
using System.Text;

namespace Htuc.Modeling.Reporting;

/// <summary>How the report writes numbers and users' text.</summary>
internal static class Text
{
    /// <summary>Text that is safe in HTML and XML, between tags or in quotes, and cannot reorder what stands around it.</summary>
    public static string Escape(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            safe.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\'' => "&#39;",
                0x2060 or 0xFFFE or 0xFFFF or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) => "",
                _ => Rune.IsControl(rune) ? " " : rune.ToString(),
            });
        }

        return safe.ToString();
    }

    public static string Number(double? value, string format = "#,0") =>
        value?.ToString(format, CultureInfo.InvariantCulture) is { } text
            ? (text.Trim('-', '0', '.', '%') == "" ? text.TrimStart('-') : text)
            : "–";

    /// <summary>A fraction as a percentage, to two significant digits where it is small.</summary>
    public static string Percent(double? fraction) => fraction switch
    {
        > 0 and < 1e-7 => "< 0.00001%",
        > 0 and < 0.001 => Number(fraction, $"0.{new string('#', (int)-Math.Floor(Math.Log10(fraction.Value)) - 1)}%"),
        _ => Number(fraction, "#,0.##%"),
    };

    public static string Count(int count, string one, string? many = null) =>
        $"{Number(count)} {(count == 1 ? one : many ?? one + "s")}";
}
