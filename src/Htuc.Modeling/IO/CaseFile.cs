using System.IO.Compression;
using System.Text;

namespace Htuc.Modeling.IO;

/// <summary>Reads and writes models as JSON case files, gzipped or not.</summary>
public static class CaseFile
{
    /// <summary>
    /// Reads a case, a PGLib-UC instance, a MATPOWER case or a hidr.dat registry. The content, not the name, tells which it is,
    /// whether it is gzipped and how it is encoded. What an import leaves out is in <see cref="HtucModel.Warnings"/>.
    /// </summary>
    /// <exception cref="CaseFormatException">Lists what is wrong with the file or the model, each with its JSON path.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static HtucModel Read(string path) => Read(InputText.ReadBytes(path), path);

    /// <summary>Reads a case from the rest of a stream, which stays open.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static HtucModel Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read(InputText.ReadBytes(stream, null), null);
    }

    /// <summary>Reads a case from its text.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong with the text or the model, each with its JSON path.</exception>
    public static HtucModel Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return Encoding.UTF8.GetByteCount(json) <= InputText.MaxBytes
            ? Read(Encoding.UTF8.GetBytes(json), null)
            : throw new CaseFormatException($"The text is larger than the limit of {InputText.MaxBytes >> 20} MiB.", null);
    }

    /// <summary>
    /// Writes a case as UTF-8, gzipped if the path ends in ".gz". An existing file is replaced whole or not at all.
    /// </summary>
    /// <exception cref="NotSupportedException">
    /// The model has rules or a formulation of your own, which are code; or its case is too large to be read again.
    /// </exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(HtucModel model, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        RequireOnlyData(model);
        AtomicFile.Write(path, file =>
        {
            using var stream = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
                ? new GZipStream(file, CompressionLevel.Optimal)
                : file;
            CaseWriter.Write(model, stream);
        });
    }

    /// <summary>Writes a case as UTF-8 to a stream, which stays open.</summary>
    /// <exception cref="NotSupportedException">
    /// The model has rules or a formulation of your own, which are code; or its case is too large to be read again.
    /// </exception>
    public static void Write(HtucModel model, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        RequireOnlyData(model);
        CaseWriter.Write(model, stream);
    }

    /// <summary>Reads a case from the bytes that <see cref="InputText"/> gave.</summary>
    internal static HtucModel Read(byte[] bytes, string? fileName) => ForeignFormats.ReadAny(bytes, fileName);

    private static void RequireOnlyData(HtucModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.Rules.Count > 0)
        {
            throw new NotSupportedException("A case file cannot hold rules. Write model.ToBuilder().WithoutRules().Build().");
        }

        if (model.HydroPlants.Select(model.FormulationOf).Append(model.Formulation)
            .FirstOrDefault(formulation => HpfFormulation.FromName(formulation.Name) != formulation) is { } custom)
        {
            throw new NotSupportedException($"A case file cannot hold the formulation '{custom.Name}', which is not built in.");
        }
    }
}
