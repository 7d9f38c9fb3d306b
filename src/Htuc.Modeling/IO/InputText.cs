using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace Htuc.Modeling.IO;

/// <summary>
/// The one way in for files: it unzips, holds to the size limit and decodes. Bad content is a <see cref="CaseFormatException"/>,
/// and a file that cannot be opened is an <see cref="IOException"/> that names it.
/// </summary>
internal static class InputText
{
    /// <summary>The most bytes in a file, before and after unzipping.</summary>
    public const int MaxBytes = 128 << 20;

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>A text file's content, whatever its encoding.</summary>
    public static string ReadString(string path) => Encoding.UTF8.GetString(ToUtf8(ReadBytes(path), path).Span);

    /// <summary>A file's bytes, unzipped if it is gzipped, whatever its name.</summary>
    public static byte[] ReadBytes(string path, int maxBytes = MaxBytes)
    {
        using var stream = Open(path);
        return ReadBytes(stream, path, maxBytes);
    }

    /// <summary>The rest of a stream, unzipped if it is gzipped. The stream stays open.</summary>
    public static byte[] ReadBytes(Stream stream, string? fileName, int maxBytes = MaxBytes)
    {
        var known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        using var content = new MemoryStream(known <= maxBytes ? (int)known : throw TooLarge(fileName, maxBytes, ""));
        if (!TryCopy(stream, content, maxBytes, out _))
        {
            throw TooLarge(fileName, maxBytes, "");
        }

        var bytes = content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
        return bytes is [0x1F, 0x8B, ..] ? Unzip(bytes, fileName, maxBytes) : bytes;
    }

    /// <summary>
    /// Text as UTF-8 with no byte-order mark. It may come as UTF-8, UTF-16 or UTF-32; what is none of them is in the
    /// legacy encoding, by default Windows-1252.
    /// </summary>
    public static Memory<byte> ToUtf8(byte[] bytes, string? fileName, Encoding? legacy = null)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new CaseFormatException(
                "This is a zip archive or a spreadsheet. Extract the file, or save it as text.", fileName);
        }

        Memory<byte> text = bytes;
        try
        {
            text = WideEncoding(bytes) is { } wide ? Encoding.Convert(wide, Encoding.UTF8, bytes) : text;
        }
        catch (DecoderFallbackException)
        {
            throw new CaseFormatException("This is binary data or damaged UTF-16. Save the file as UTF-8 text.", fileName);
        }

        var marked = text.Span.StartsWith(Encoding.UTF8.Preamble);
        while (text.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            text = text[Encoding.UTF8.Preamble.Length..];
        }

        // Old tools end a file with Ctrl-Z, or pad it with zeros.
        text = text[..(text.Span.LastIndexOfAnyExcept((byte)0x1A, (byte)0) + 1)];
        if (Utf8.IsValid(text.Span))
        {
            return text;
        }

        if (legacy is null && FirstStrayByte(text.Span) is { } stray)
        {
            var cause = "The file is UTF-8, but a character here is not. Type it again and save as UTF-8.";
            throw new CaseFormatException([new CaseProblem("$", text.Span[..stray].Count((byte)'\n') + 1, cause)], fileName);
        }

        return marked
            ? throw new CaseFormatException(
                "The file is marked as UTF-8 but holds other bytes. Save it again as UTF-8.", fileName)
            : Encoding.UTF8.GetBytes((legacy ?? Windows1252).GetString(text.Span));
    }

    /// <summary>Turns each CR that ends a line by itself into LF, in place. CRLF stays.</summary>
    public static void EndLinesWithLf(Span<byte> text)
    {
        while (text.IndexOf((byte)'\r') is >= 0 and var first)
        {
            // A CRLF that was converted twice is CR CR LF, and still one line end.
            text = text[first..];
            var length = text.IndexOfAnyExcept((byte)'\r') is >= 0 and var end ? end : text.Length;
            if (text[length..] is not [(byte)'\n', ..])
            {
                text[..length].Fill((byte)'\n');
            }

            text = text[length..];
        }
    }

    // Text in a code page is seldom valid UTF-8 by chance. Where most of it is, reading it as Windows-1252 would garble it.
    private static int? FirstStrayByte(ReadOnlySpan<byte> text)
    {
        var (first, balance, next) = ((int?)null, 0, 0);
        while (text[next..].IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var offset)
        {
            var valid = Rune.DecodeFromUtf8(text[(next + offset)..], out _, out var length) == OperationStatus.Done;
            first ??= valid ? null : next + offset;
            (balance, next) = (balance + (valid ? 1 : -1), next + offset + length);
        }

        return balance >= 0 ? first : null;
    }

    // Without a mark, the zeros tell: our formats all begin with an ASCII character.
    private static Encoding? WideEncoding(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => new UTF32Encoding(false, false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(true, false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [> 0, 0, ..] => new UnicodeEncoding(false, false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, > 0, ..] => new UnicodeEncoding(true, false, throwOnInvalidBytes: true),
        _ => null,
    };

    private static FileStream Open(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            // A spreadsheet keeps its file open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new FileNotFoundException($"Cannot read '{path}': there is no such file.", path, error);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new IOException(
                $"Cannot read '{path}': {(Directory.Exists(path) ? "it is a folder" : "permission is denied")}.", error);
        }
    }

    // Unzips twice, first only to count, so that a small file that swells without end takes no memory.
    private static byte[] Unzip(byte[] zipped, string? fileName, int maxBytes)
    {
        const string Damaged = "The gzip data is damaged or cut short. Copy or compress the file again.";
        try
        {
            using var counted = new GZipStream(new MemoryStream(zipped), CompressionMode.Decompress);
            if (!TryCopy(counted, Stream.Null, maxBytes, out var length))
            {
                throw TooLarge(fileName, maxBytes, " once unzipped");
            }

            // GZipStream takes a file that was cut short for a whole one. A whole one ends with the length of its last member.
            if (zipped.Length < 18 || BinaryPrimitives.ReadUInt32LittleEndian(zipped.AsSpan(^4)) > length)
            {
                throw new CaseFormatException(Damaged, fileName);
            }

            var bytes = new byte[length];
            using var kept = new GZipStream(new MemoryStream(zipped), CompressionMode.Decompress);
            kept.ReadExactly(bytes);
            return bytes;
        }
        catch (InvalidDataException)
        {
            throw new CaseFormatException(Damaged, fileName);
        }
    }

    private static bool TryCopy(Stream from, Stream to, int maxBytes, out long length)
    {
        Span<byte> buffer = stackalloc byte[1 << 15];
        length = 0;
        while (from.Read(buffer) is > 0 and var read && (length += read) <= maxBytes)
        {
            to.Write(buffer[..read]);
        }

        return length <= maxBytes;
    }

    private static CaseFormatException TooLarge(string? fileName, int maxBytes, string when) =>
        new($"The file is larger than the limit of {maxBytes >> 20} MiB{when}.", fileName);
}
