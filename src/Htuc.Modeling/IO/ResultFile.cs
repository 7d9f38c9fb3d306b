using System.IO.Compression;

namespace Htuc.Modeling.IO;

/// <summary>Reads and writes results as JSON files, gzipped or not. A file holds all of a result, to the last bit.</summary>
public static class ResultFile
{
    internal const int FormatVersion = 1;

    // A result is far larger than its case: it has every series of every scenario.
    private const int MaxBytes = 1 << 30;
    private const int MaxValues = 100_000_000;

    /// <summary>Reads a result as it stands. <see cref="Analysis.ScheduleValidator"/> tells whether it is right.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong with the file, each with its JSON path.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static SolveResult Read(string path) => Read(InputText.ReadBytes(path, MaxBytes), path);

    /// <summary>Reads a result from the rest of a stream, which stays open.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static SolveResult Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read(InputText.ReadBytes(stream, null, MaxBytes), null);
    }

    /// <summary>Writes a result, gzipped if the path ends in ".gz". An existing file is replaced whole or not at all.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(SolveResult result, string path)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(path);
        var zipped = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        AtomicFile.Write(path, file =>
        {
            using var stream = zipped ? new GZipStream(file, CompressionLevel.Optimal) : file;
            Write(result, stream);
        });
    }

    /// <summary>Writes a result as UTF-8 to a stream, which stays open.</summary>
    public static void Write(SolveResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(stream);
        using var json = new JsonOutput(stream);
        json.Root(() => new ResultWriter(json).Write(result));
    }

    /// <summary>How a file spells a status or another choice.</summary>
    internal static string NameOf<T>(T choice)
        where T : struct, Enum => System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(choice.ToString());

    private static SolveResult Read(byte[] bytes, string? fileName)
    {
        using var input = new JsonInput(InputText.ToUtf8(bytes, fileName), fileName, MaxValues);
        var result = input.Root.Object(ResultReader.Read);
        input.ThrowIfWrong();
        return result!;
    }
}
