using System.Buffers;
using System.Globalization;

namespace Htuc.Modeling.IO;

/// <summary>
/// What a cell is worth if the decimal mark is a point, and if it is a comma; null where it is no finite number.
/// </summary>
internal readonly record struct CsvNumber(double? WithPoint, double? WithComma)
{
    private const int MaxLength = 64;
    private const NumberStyles Styles =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private static readonly SearchValues<char> GroupMarks = SearchValues.Create("., '\u2019\u00A0\u2009\u202F");

    public bool IsNumber => WithPoint is not null || WithComma is not null;

    public static CsvNumber Of(ReadOnlySpan<char> cell) => new(Parse(cell, '.'), Parse(cell, ','));

    private static double? Parse(ReadOnlySpan<char> cell, char decimalMark)
    {
        if (cell.Length is 0 or > MaxLength)
        {
            return null;
        }

        Span<char> plain = stackalloc char[MaxLength];
        var (length, wholeEnd) = (0, cell.IndexOfAny(decimalMark, 'e', 'E') is >= 0 and var end ? end : cell.Length);
        if (!HasGroupsOfThree(cell[..wholeEnd].TrimStart("+-\u2212"))
            || cell[wholeEnd..].Contains(decimalMark == '.' ? ',' : '.'))
        {
            return null;
        }

        for (var k = 0; k < cell.Length; k++)
        {
            if (k >= wholeEnd || !GroupMarks.Contains(cell[k]))
            {
                plain[length++] = cell[k] switch { ',' => '.', '\u2212' => '-', var other => other };
            }
        }

        return double.TryParse(plain[..length], Styles, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
    }

    private static bool HasGroupsOfThree(ReadOnlySpan<char> whole)
    {
        var first = whole.IndexOfAny(GroupMarks);
        var sound = first < 0 || first is >= 1 and <= 3 && whole[0] != '0' && (whole.Length - first) % 4 == 0;
        for (var k = first; sound && first >= 0 && k < whole.Length; k++)
        {
            sound = (k - first) % 4 == 0 ? whole[k] == whole[first] : char.IsAsciiDigit(whole[k]);
        }

        return sound;
    }
}
