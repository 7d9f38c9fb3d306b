using System.Text;

namespace Htuc.Modeling.IO;

/// <summary>
/// Cuts MATLAB text into words, quoted texts and punctuation, leaving out comments and continuations. A line end is a token,
/// because it ends a statement or a row.
/// </summary>
internal sealed class MatlabTokens(string text, string? fileName)
{
    public const char End = '\0', Word = 'w', Quoted = 'q', LineEnd = '\n';

    private const string Punctuation = "=[]{};,";

    private int position;
    private int start;

    /// <summary>One of the four constants, or the punctuation mark itself.</summary>
    public char Kind { get; private set; } = ';';

    public ReadOnlySpan<char> Text => text.AsSpan(start..position);

    /// <summary>The token's line, counted from 1. A line end belongs to the line that it ends.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>Whether the token is a comma with a digit on each side.</summary>
    public bool IsCommaInDigits =>
        Kind == ',' && start > 0 && char.IsAsciiDigit(text[start - 1]) && position < text.Length
            && char.IsAsciiDigit(text[position]);

    /// <summary>A quoted token without its quotes.</summary>
    public string Unquoted => Text[1..^1].ToString().Replace($"{Text[0]}{Text[0]}", $"{Text[0]}", StringComparison.Ordinal);

    public static MatlabTokens Of(ReadOnlySpan<byte> utf8, string? fileName) =>
        new(Encoding.UTF8.GetString(utf8).ReplaceLineEndings("\n").Replace('\u2212', '-'), fileName);

    public char Next()
    {
        Line += Kind == LineEnd ? 1 : 0;
        SkipBlanks();
        start = position;
        if (position == text.Length)
        {
            return Kind = End;
        }

        var first = text[position++];
        if (first is '\'' or '"')
        {
            SkipQuoted(first);
            return Kind = Quoted;
        }

        if (first == LineEnd || Punctuation.Contains(first, StringComparison.Ordinal))
        {
            return Kind = first;
        }

        while (position < text.Length && !EndsWord(text[position]) && !IsAt("..."))
        {
            position++;
        }

        return Kind = Word;
    }

    public CaseFormatException Error(string place, string cause) => new([new CaseProblem(place, Line, cause)], fileName);

    private static bool EndsWord(char next) =>
        char.IsWhiteSpace(next) || next is '%' or '#' || Punctuation.Contains(next, StringComparison.Ordinal);

    private bool IsAt(string what) => text.AsSpan(position).StartsWith(what, StringComparison.Ordinal);

    private void SkipBlanks()
    {
        while (position < text.Length && text[position] != LineEnd)
        {
            if (char.IsWhiteSpace(text[position]) || text[position] == '\uFEFF')
            {
                position++;
            }
            else if (text[position] is '%' or '#')
            {
                SkipComment();
            }
            else if (IsAt("..."))
            {
                (position, Line) = (Math.Min(text.Length, EndOfLine() + 1), Line + 1);
            }
            else
            {
                return;
            }
        }
    }

    // "%{" and "%}", each alone on its line, enclose a comment, and such comments nest.
    private void SkipComment()
    {
        var (lineStart, depth) = (text.LastIndexOf(LineEnd, position) + 1, 0);
        while (true)
        {
            position = EndOfLine();
            depth += text.AsSpan(lineStart..position).Trim() switch { "%{" or "#{" => 1, "%}" or "#}" => -1, _ => 0 };
            if (depth <= 0 || position == text.Length)
            {
                return;
            }

            (lineStart, Line) = (++position, Line + 1);
        }
    }

    private void SkipQuoted(char quote)
    {
        do
        {
            var length = text.AsSpan(position).IndexOfAny(quote, LineEnd);
            position += length >= 0 && text[position + length] == quote
                ? length + 1
                : throw Error("text", "A quote is not closed on this line. A table cannot be transposed.");
        }
        while (position < text.Length && text[position] == quote && ++position > 0);
    }

    private int EndOfLine() => text.IndexOf(LineEnd, position) is >= 0 and var end ? end : text.Length;
}
