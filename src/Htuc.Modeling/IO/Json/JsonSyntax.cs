using System.Text;
using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>
/// A pass over JSON that stores nothing. It finds bad syntax, and sizes beyond the limits before they take memory.
/// </summary>
internal static class JsonSyntax
{
    public const int MaxDepth = 32;
    public const int MaxValues = 20_000_000;
    public const int MaxItems = 1_000_000;
    public const int MaxTextBytes = 100_000;

    /// <summary>The first problem, or null. Lines must end in LF or CRLF.</summary>
    public static CaseProblem? FirstProblem(ReadOnlySpan<byte> json, int maxValues)
    {
        var reader = new Utf8JsonReader(json, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        Span<Level> levels = stackalloc Level[MaxDepth + 1];
        var (depth, values) = (0, 0);
        try
        {
            while (reader.Read())
            {
                var cause = Visit(ref reader, levels, ref depth);
                if (cause is null && reader.TokenType != JsonTokenType.PropertyName && ++values > maxValues)
                {
                    cause = $"The file holds more than the limit of {Wording.Count(maxValues)} values.";
                }

                if (cause is not null)
                {
                    var line = json[..(int)reader.TokenStartIndex].Count((byte)'\n') + 1;
                    return new(PathOf(json, levels[1..(depth + 1)], 0), line, cause);
                }
            }

            return null;
        }
        catch (JsonException error)
        {
            var (line, rest) = ((int)(error.LineNumber ?? 0), 0);
            for (var skipped = 0; skipped < line; skipped++)
            {
                rest += json[rest..].IndexOf((byte)'\n') + 1;
            }

            rest = (int)Math.Min(json.Length, rest + (error.BytePositionInLine ?? 0));
            return new(PathOf(json, levels[1..(depth + 1)], 1), line + 1, Explain(json, rest, depth, values));
        }
    }

    private static string? Visit(ref Utf8JsonReader reader, scoped Span<Level> levels, ref int depth)
    {
        var token = reader.TokenType;
        if (token is JsonTokenType.EndArray or JsonTokenType.EndObject)
        {
            depth--;
            return null;
        }

        if (reader.ValueSpan.Length > MaxTextBytes)
        {
            return $"A text or number here is longer than the limit of {Wording.Count(MaxTextBytes)} bytes.";
        }

        if (reader.ValueIsEscaped && !HasWholeCharacters(ref reader))
        {
            return "A \\u escape here is half of a character.";
        }

        if (token == JsonTokenType.PropertyName)
        {
            (levels[depth].NameStart, levels[depth].NameLength) = ((int)reader.TokenStartIndex + 1, reader.ValueSpan.Length);
            return null;
        }

        if (++levels[depth].Items > MaxItems)
        {
            return $"This list or object has more than the limit of {Wording.Count(MaxItems)} entries.";
        }

        if (token is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            if (depth == MaxDepth)
            {
                return $"The nesting is deeper than the limit of {MaxDepth} levels.";
            }

            levels[++depth] = new Level { IsList = token == JsonTokenType.StartArray };
        }

        return null;
    }

    private static bool HasWholeCharacters(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString() is not null;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    // After bad syntax the innermost list's bad entry has not been counted, so it is one further on.
    private static string PathOf(ReadOnlySpan<byte> json, ReadOnlySpan<Level> levels, int uncounted)
    {
        var path = "$";
        for (var k = 0; k < levels.Length; k++)
        {
            var level = levels[k];
            path += level.IsList ? $"[{Math.Max(0, level.Items - 1 + (k == levels.Length - 1 ? uncounted : 0))}]"
                : level.NameStart > 0 ? JsonPlace.Step(Encoding.UTF8.GetString(json.Slice(level.NameStart, level.NameLength)))
                : "";
        }

        return path;
    }

    private static string Explain(ReadOnlySpan<byte> json, int position, int depth, int values)
    {
        var found = Encoding.UTF8.GetString(json[position..Math.Min(json.Length, position + 30)])
            .Split('\n', '\r')[0].TrimEnd(' ');
        var around = Encoding.UTF8.GetString(json[Math.Max(0, position - 1)..Math.Min(json.Length, position + 3)]);
        if (json[position..].Trim(" \t\r\n"u8).IsEmpty || depth > 0 && json.Length - position == 1)
        {
            return values == 0
                ? "The file holds no JSON."
                : "The JSON ends too soon: the file is cut short, or a bracket is missing.";
        }

        var hint = found switch
        {
            _ when around.Contains("nan", StringComparison.OrdinalIgnoreCase)
                || around.Contains("inf", StringComparison.OrdinalIgnoreCase)
                => "Numbers must be finite: leave a limit out to have none",
            _ when depth == 0 => values == 0 ? "The file must begin with {" : "Nothing may follow the closing bracket",
            ['\'' or '\u2018' or '\u2019' or '\u201C' or '\u201D', ..] => "Names and texts take straight double quotes",
            ['#', ..] => "A comment begins with // or /*",
            [] => "A text needs its closing quote on the same line",
            [>= '0' and <= '9', ..] =>
                "Numbers take a decimal point, no thousands separator and no leading zero, with commas between",
            _ => "Look for a missing comma, quote or bracket here or just before",
        };
        return $"This is not valid JSON at {(found.Length == 0 ? "the end of the line" : Wording.Quote(found))}. {hint}.";
    }

    private struct Level
    {
        public bool IsList;
        public int Items;
        public int NameStart;
        public int NameLength;
    }
}
