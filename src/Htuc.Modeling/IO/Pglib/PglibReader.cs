namespace Htuc.Modeling.IO;

/// <summary>
/// Reads a PGLib-UC instance: the system's demand and reserves, its renewables, and through them its thermal units.
/// </summary>
internal sealed class PglibReader(JsonInput input)
{
    private readonly ImportNotes notes = new();
    private readonly Dictionary<object, PglibFields> sources = [];

    public static Imported<HtucModel> Read(Memory<byte> utf8, string? fileName)
    {
        using var input = new JsonInput(utf8, fileName);
        return new PglibReader(input).Read(fileName);
    }

    private Imported<HtucModel> Read(string? fileName)
    {
        var top = PglibFields.Of(input.Root, notes);
        input.ThrowIfWrong();
        try
        {
            var builder = ReadSystem(top!).Named(ForeignFormats.StemOf(fileName));
            input.ThrowIfWrong();
            return new(builder.Build(), notes.Sentences);
        }
        catch (ModelException error)
        {
            foreach (var problem in error.Problems)
            {
                var source = problem.Owner is Component owner ? sources.GetValueOrDefault(owner.Origin) : null;
                (source ?? top!).PlaceOf(problem.Field).Report($"This gives {problem.Value}; expected {problem.Expected}.");
            }

            input.ThrowIfWrong();
            throw;
        }
    }

    private HtucModelBuilder ReadSystem(PglibFields top)
    {
        var builder = HtucModel.Builder(Horizon.Hourly(top.Required("time_periods", "Periods").Integer() ?? 1));
        var bus = new Bus("system") { Load = top.Required("demand", "Load").Series() };
        builder.WithNetwork(bus);
        if (top.Optional("reserves", "RequirementMw")?.Series() is { } reserves && (reserves.Max != 0 || reserves.Min != 0))
        {
            builder.Add(ReserveZone.Builder("spinning").WithRequirement(reserves).BuildUnchecked());
        }

        builder.Add(Generators(
            top.Required("thermal_generators", "ThermalUnits"), Limits.ThermalUnits,
            (name, fields) => PglibThermalReader.Read(name, fields, bus, notes)));
        builder.Add(Generators(
            top.Optional("renewable_generators", "WindFarms"), Limits.WindFarms,
            (name, fields) => ReadRenewable(name, fields, bus)));
        top.NoteUnknown();
        return builder;
    }

    private List<T> Generators<T>(JsonPlace? place, int most, Func<string, PglibFields, T> read)
        where T : Component
    {
        List<T> generators = [];
        foreach (var (name, value) in place?.Entries() ?? [])
        {
            if (generators.Count == most)
            {
                place!.Refuse($"There are more generators here than the limit of {Wording.Count(most)}.");
            }

            if (PglibFields.Of(value, notes) is { } fields)
            {
                if (fields.Optional("name")?.Text() is { } other && other != name)
                {
                    notes.Add("Generators are named by their key where their 'name' differs", name);
                }

                generators.Add(read(name, fields));
                sources[generators[^1]] = fields;
                fields.NoteUnknown();
            }
        }

        return generators;
    }

    private static WindFarm ReadRenewable(string name, PglibFields fields, Bus bus)
    {
        var floor = fields.Required("power_output_minimum", "MinPowerMw");
        var (least, most) = (floor.Series(), fields.Required("power_output_maximum", "PowerMw").Series());

        // A wind farm's minimum gives way to what is available, but here a minimum above the maximum is a mistake.
        for (var t = 0; t < Math.Min(least.Length ?? most.Length ?? 1, most.Length ?? int.MaxValue); t++)
        {
            if (least[t] > most[t] + 1e-6)
            {
                floor.Report(
                    $"In period {t + 1} this is {Wording.Number(least[t])}, above the maximum of {Wording.Number(most[t])}.");
                break;
            }
        }

        var farm = WindFarm.Builder(name).At(bus).WithPower(most);
        return (least == most ? farm : farm.Curtailable().WithMinPower(least.Max == 0 && least.Min == 0 ? 0 : least))
            .BuildUnchecked();
    }
}
