using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>
/// Tells the formats apart by their content. What is no other format is a case, whose reader says what is wrong.
/// </summary>
internal static class ForeignFormats
{
    public static HtucModel ReadAny(byte[] bytes, string? fileName)
    {
        if (HidrRecord.Recognizes(bytes))
        {
            return HidrRegistry.Read(bytes, fileName).ToModel().Value;
        }

        var text = MatlabScript.IsBinary(bytes) ? bytes.AsMemory() : InputText.ToUtf8(bytes, fileName);
        return MatlabScript.Recognizes(text.Span) ? MatpowerCase.Read(text, fileName).ToModel().Value
            : IsPglib(text.Span) ? PglibReader.Read(text, fileName).Value
            : CaseReader.Read(text, fileName);
    }

    /// <summary>A file's name without its folder and its endings.</summary>
    public static string? StemOf(string? fileName) => Path.GetFileNameWithoutExtension(
        fileName is not null && fileName.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? fileName[..^3] : fileName);

    /// <summary>Whether a file is readable text in the PGLib-UC format.</summary>
    public static bool IsPglib(string path)
    {
        try
        {
            return IsPglib(InputText.ToUtf8(InputText.ReadBytes(path), path).Span);
        }
        catch (CaseFormatException)
        {
            return false;
        }
    }

    // The first field that belongs to only one of the two JSON formats decides, so a large case is not read twice.
    private static bool IsPglib(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        try
        {
            while (reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1, ValueSpan.Length: < 100 })
                {
                    switch (reader.GetString()!.Trim().ToUpperInvariant())
                    {
                        case "TIME_PERIODS" or "THERMAL_GENERATORS" or "RENEWABLE_GENERATORS":
                            return true;
                        case "FORMATVERSION" or "HORIZON" or "NETWORK":
                            return false;
                    }
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // Both readers report bad syntax in the same words.
        }

        return false;
    }
}
