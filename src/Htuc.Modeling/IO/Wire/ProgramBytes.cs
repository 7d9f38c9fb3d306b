using System.IO.Compression;
using System.Reflection;
using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.IO;

/// <summary>
/// A program as bytes, for a scenario executor to send to other processes. They hold numbers and names, never code: users'
/// formulations and rules travel as their rows. Only the same build of the library reads them, so they are no file format.
/// </summary>
public static class ProgramBytes
{
    private static readonly string Stamp = "htuc program "
        + typeof(ProgramBytes).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;

    /// <summary>Serialises and compresses a program. Line limits go as the network, not as dense rows.</summary>
    public static byte[] Write(TwoStageProgram program) => Write(program, Stamp);

    /// <summary>Reads what <see cref="Write(TwoStageProgram)"/> wrote. Its labels' owners are only names.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or come from another build of the library.</exception>
    public static TwoStageProgram Read(byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        try
        {
            // Unpacking all of it first has the checksum verified, and gives a length against which to check each count.
            using var plain = new MemoryStream();
            using var unzip = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            unzip.CopyTo(plain);
            plain.Position = 0;
            using var reader = new ProgramReader(plain);
            return reader.ReadString() is var stamp && stamp == Stamp
                ? reader.ReadProgram()
                : throw new InvalidDataException($"The bytes are marked '{stamp}', but this library reads '{Stamp}'.");
        }
        catch (Exception error) when (error is IOException or FormatException or ArgumentException or IndexOutOfRangeException)
        {
            throw new InvalidDataException("The bytes are not a whole program.", error);
        }
    }

    internal static byte[] Write(TwoStageProgram program, string stamp)
    {
        ArgumentNullException.ThrowIfNull(program);
        using var bytes = new MemoryStream();
        using (var writer = new ProgramWriter(new BufferedStream(new GZipStream(bytes, CompressionLevel.Fastest), 1 << 16)))
        {
            writer.Write(stamp);
            writer.WriteProgram(program);
        }

        return bytes.ToArray();
    }
}
