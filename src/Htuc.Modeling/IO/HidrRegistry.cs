namespace Htuc.Modeling.IO;

/// <summary>Brazil's registry of hydro plants, the binary file hidr.dat of NEWAVE, DECOMP and DESSEM. Immutable.</summary>
public sealed class HidrRegistry
{
    private const int MaxRecords = Limits.HydroPlants;

    // With the fictitious plants, through which a cascade may lead.
    private readonly Dictionary<int, HidrPlant> records;

    private HidrRegistry(List<HidrPlant> named, string? fileName)
    {
        (records, FileName) = (named.ToDictionary(plant => plant.Code), fileName);
        Plants = Lists.Copy(named.Where(plant => !IsFictitious(plant)));
    }

    /// <summary>
    /// The plants in order of code, without blank records and the fictitious plants, whose names begin with FICT.
    /// </summary>
    public IReadOnlyList<HidrPlant> Plants { get; }

    internal string? FileName { get; }

    internal IEnumerable<HidrPlant> FictitiousPlants => records.Values.Where(IsFictitious);

    /// <summary>The plant with a code.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public HidrPlant this[int code] => records.TryGetValue(code, out var plant) && !IsFictitious(plant)
        ? plant
        : throw new ArgumentException($"The registry has no plant with the code {code}.");

    /// <summary>Reads a file, gzipped or not, with records of 792 or 832 bytes.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong, each with its plant and byte.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static HidrRegistry Read(string path) => Read(InputText.ReadBytes(path), path);

    /// <summary>Reads the rest of a stream, which stays open.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static HidrRegistry Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read(InputText.ReadBytes(stream, null), null);
    }

    /// <summary>A plant and all whose water reaches it, in order of code.</summary>
    /// <exception cref="ArgumentException">No plant has the code.</exception>
    public IReadOnlyList<HidrPlant> BasinOf(int code)
    {
        var mouth = this[code];
        return Lists.Copy(Plants.Where(plant => plant == mouth || Below(plant).Any(lower => lower.Code == code)));
    }

    /// <summary>Plants for a model, in order of code, with their polynomials, units and cascade.</summary>
    /// <param name="bus">Where they inject, unless <see cref="HidrOptions.Configure"/> moves them.</param>
    /// <param name="options">Which plants, and what the registry does not say.</param>
    /// <exception cref="ModelException">Lists what is wrong with the plants.</exception>
    /// <exception cref="ArgumentException">The options are out of range.</exception>
    public Imported<IReadOnlyList<HydroPlant>> ToPlants(Bus bus, HidrOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(bus);
        return new HidrConversion(this, options ?? new()).ToPlants(bus);
    }

    /// <summary>The start of a case: the plants at one bus named "system" with no load, over 24 hours.</summary>
    /// <exception cref="CaseFormatException">Lists what is wrong with the plants.</exception>
    /// <exception cref="ArgumentException">The options are out of range.</exception>
    public Imported<HtucModel> ToModel(HidrOptions? options = null)
    {
        var bus = new Bus("system");
        try
        {
            var plants = ToPlants(bus, options);
            return new(
                HtucModel.Builder(Horizon.Hourly(24)).Named(ForeignFormats.StemOf(FileName))
                    .WithNetwork(bus).Add(plants.Value).Build(),
                plants.Notes.Prepend(
                    "The registry has no network, load or costs: the plants stand at one bus with no load, for 24 hours."));
        }
        catch (ModelException error)
        {
            throw new CaseFormatException(error.Problems.Select(problem => new CaseProblem("$", null, $"{problem}")), FileName);
        }
    }

    internal static HidrRegistry Read(byte[] file, string? fileName)
    {
        // Files have 320 or 600 records, which no length confuses. Of a length that fits both, the short record is tried first.
        var lengths = ((int[])[HidrRecord.ShortBytes, HidrRecord.LongBytes]).Where(length => file.Length % length == 0).ToList();
        if (lengths.Count == 0 || file.Length > MaxRecords * lengths[^1])
        {
            throw new CaseFormatException(
                $"The file has {Wording.Count(file.Length)} bytes; expected up to {Wording.Count(MaxRecords)} whole records of "
                + $"{HidrRecord.ShortBytes} or {HidrRecord.LongBytes}. It may be cut short, or have been copied as text.",
                fileName);
        }

        List<CaseProblem> problems = [];
        foreach (var length in lengths)
        {
            problems.Clear();
            var registry = new HidrRegistry(
                [.. Enumerable.Range(0, file.Length / length)
                    .Select(k => new HidrRecord(file.AsMemory(k * length, length), k + 1, problems))
                    .Where(record => record.Name.Length > 0).Select(record => record.Read())],
                fileName);
            problems.AddRange(registry.CascadeProblems());
            if (problems.Count == 0)
            {
                return registry.Plants.Count > 0
                    ? registry
                    : throw new CaseFormatException("The registry holds no plants.", fileName);
            }
        }

        throw new CaseFormatException(problems, fileName);
    }

    /// <summary>The records that a plant's water passes, nearest first. It ends even where they loop.</summary>
    internal IEnumerable<HidrPlant> Below(HidrPlant plant)
    {
        for (var steps = 0; steps < records.Count && records.TryGetValue(plant.DownstreamCode ?? 0, out var next); steps++)
        {
            yield return plant = next;
        }
    }

    private static bool IsFictitious(HidrPlant plant) => plant.Name.StartsWith("FICT", StringComparison.OrdinalIgnoreCase);

    private IEnumerable<CaseProblem> CascadeProblems() => records.Values
        .Where(plant => Below(plant).Any(lower => lower.Code == plant.Code))
        .Select(plant => new CaseProblem(
            $"plant {plant.Code} {Wording.Quote(plant.Name)}", null,
            $"Its water comes back to it through plant {plant.DownstreamCode}."));
}
