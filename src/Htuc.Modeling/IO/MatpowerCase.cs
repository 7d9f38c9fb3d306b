using System.Text;
using static Htuc.Modeling.IO.MatpowerColumns;

namespace Htuc.Modeling.IO;

/// <summary>
/// A MATPOWER case file (.m, version 1 or 2). Buses are named by their number, lines "from-to" and then "from-to#2", and
/// generators "G1", "G2" and so on by their row. Immutable.
/// </summary>
public sealed class MatpowerCase
{
    private readonly MatpowerTables tables;

    private MatpowerCase(MatpowerTables tables)
    {
        this.tables = tables;
        var generation = tables.Generators.Where(tables.IsRunning).ToLookup(row => row[GenBus], row => row[Pg]);
        InjectionsMw = Lists.Copy(tables.Buses.Where(bus => tables.IsConnected(bus[BusNumber]))
            .Select(bus => generation[bus[BusNumber]].Sum() - bus[Pd] - bus[Gs]));
    }

    /// <summary>
    /// The file's own generation less load, in the order of the network's buses: the input of its DC power flow.
    /// </summary>
    public IReadOnlyList<double> InjectionsMw { get; }

    /// <summary>Reads a file, gzipped or not.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong, each with its table, row, column and line.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static MatpowerCase Read(string path) => Read(InputText.ReadBytes(path), path);

    /// <summary>Reads the rest of a stream, which stays open.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static MatpowerCase Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read(InputText.ReadBytes(stream, null), null);
    }

    /// <summary>Reads a file's text.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong, each with its table, row, column and line.</exception>
    public static MatpowerCase Parse(string text) => Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    /// <summary>The case with its generators: by default, one hour with all of those in service on.</summary>
    /// <exception cref="CaseFormatException">
    /// Lists the rows that no model can hold, such as a branch with no reactance.
    /// </exception>
    /// <exception cref="ArgumentException">The options are out of range.</exception>
    public Imported<HtucModel> ToModel(MatpowerOptions? options = null) =>
        new MatpowerConversion(tables, options ?? new()).ToModel();

    /// <summary>The buses with their loads, the lines and the DC links, for a model with plants of your own.</summary>
    /// <inheritdoc cref="ToModel" path="/exception"/>
    public Imported<DcNetwork> ToNetwork(MatpowerOptions? options = null) =>
        new MatpowerConversion(tables, options ?? new()).ToNetwork();

    internal static MatpowerCase Read(Memory<byte> utf8, string? fileName) =>
        new(new MatpowerTables(MatlabScript.Read(utf8.Span, fileName), fileName));

    private static MatpowerCase Read(byte[] bytes, string? fileName) =>
        Read(MatlabScript.IsBinary(bytes) ? bytes.AsMemory() : InputText.ToUtf8(bytes, fileName), fileName);
}
