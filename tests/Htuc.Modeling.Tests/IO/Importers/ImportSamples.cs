using System.Buffers.Binary;
using System.Text;

namespace Htuc.Modeling.Tests.IO.Importers;

/// <summary>Tiny inputs in other people's formats.</summary>
internal static class ImportSamples
{
    public static string PglibPath { get; } = Repository.Case("tiny-pglib");

    public static string MatpowerPath { get; } = Repository.PathOf("tests/cases/triangle.m");

    public static string Pglib { get; } = File.ReadAllText(PglibPath);

    public static string Matpower { get; } = File.ReadAllText(MatpowerPath);

    /// <summary>Replaces text that must be there, so that a test cannot pass on an unchanged sample.</summary>
    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    /// <summary>
    /// A registry: 1 "SÃO TOPO" flows into the fictitious 3, that into 4 "MEIO", which has no units, and that into 5 "FOZ".
    /// Record 2 is blank, and 6 "SOZINHA" stands alone.
    /// </summary>
    public static byte[] Hidr(int recordBytes = 792) =>
    [
        .. Record("SÃO TOPO", 3, units: 2, recordBytes), .. Record("", 0, units: 0, recordBytes),
        .. Record("FICT.TOPO", 4, units: 0, recordBytes), .. Record("MEIO", 5, units: 0, recordBytes),
        .. Record("FOZ", 0, units: 1, recordBytes), .. Record("SOZINHA", 0, units: 1, recordBytes),
    ];

    public static void SetInteger(this byte[] file, int position, int value) =>
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(position), value);

    public static void SetReal(this byte[] file, int position, float value) =>
        BinaryPrimitives.WriteSingleLittleEndian(file.AsSpan(position), value);

    // From 100 to 300 hm³, a forebay of 500 + 0.1·v, a tailrace of 418 m, and units of 100 m³/s that lose 2 m.
    private static byte[] Record(string name, int downstream, int units, int length)
    {
        var record = new byte[792];
        Encoding.Latin1.GetBytes(name.PadRight(12), record);
        foreach (var (offset, value) in new[]
        {
            (32, downstream), (152, Math.Min(units, 1)), (156, units), (516, 100), (544, 1), (696, 1), (732, 2),
        })
        {
            record.SetInteger(offset, value);
        }

        foreach (var (offset, value) in new[]
        {
            (40, 100f), (44, 300f), (64, 500f), (68, 0.1f), (176, 95f), (496, 100f), (536, 0.009f), (540, 2f), (548, 418f),
        })
        {
            record.SetReal(offset, value);
        }

        return length == record.Length
            ? record
            : [.. record[..64], .. BitConverter.GetBytes(500.0), .. BitConverter.GetBytes(0.1), .. new byte[64],
                .. record[104..]];
    }
}
