using System.Text;

namespace Htuc.Modeling.IO;

/// <summary>
/// Reads the JSON files of the IEEE PES Power Grid Library for unit commitment, with that library's meaning of ramps and
/// reserves.
/// The model has one bus named "system", hourly periods and no deficit. Renewables become wind farms.
/// </summary>
public static class PglibUcFile
{
    /// <summary>Reads a file, gzipped or not. The model is named after it.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong, each with its JSON path.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Imported<HtucModel> Read(string path) =>
        PglibReader.Read(InputText.ToUtf8(InputText.ReadBytes(path), path), path);

    /// <summary>Reads the rest of a stream, which stays open.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static Imported<HtucModel> Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return PglibReader.Read(InputText.ToUtf8(InputText.ReadBytes(stream, null), null), null);
    }

    /// <summary>Reads a file's text.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong, each with its JSON path.</exception>
    public static Imported<HtucModel> Parse(string json) => Read(new MemoryStream(Encoding.UTF8.GetBytes(json)));
}
