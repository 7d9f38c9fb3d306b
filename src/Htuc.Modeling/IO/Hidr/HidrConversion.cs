using MathNet.Numerics;

namespace Htuc.Modeling.IO;

/// <summary>One conversion of registry records into hydro plants.</summary>
internal sealed class HidrConversion(HidrRegistry registry, HidrOptions options)
{
    // MW for each m³/s and each m of head, at an efficiency of 1.
    private const double IdealProductivity = 0.00981;

    private readonly ImportNotes notes = new();

    public Imported<IReadOnlyList<HydroPlant>> ToPlants(Bus bus)
    {
        if (options is not { InitialFill: >= 0 and <= 1, MinFlowShare: >= 0 and <= 1 })
        {
            throw new ArgumentException("The initial fill and the share of the least flow must lie from 0 to 1.");
        }

        var taken = (options.Plants ?? registry.Plants).Select(plant => registry[plant.Code]).DistinctBy(plant => plant.Code)
            .ToList();
        var (names, codes) = (taken.ToLookup(plant => plant.Name), taken.Select(plant => plant.Code).ToHashSet());
        NoteAssumptions(codes);
        var built = new SortedDictionary<int, HydroPlant>();
        List<ModelProblem> problems = [];

        // A plant refers to the one below it, so the lowest are built first.
        foreach (var record in taken.OrderBy(record => registry.Below(record).Count()))
        {
            var next = registry.Below(record).FirstOrDefault(lower => codes.Contains(lower.Code));
            NoteLosses(record, next);
            var builder = Describe(record).Named(names[record.Name].Count() > 1 ? $"{record.Name} {record.Code}" : record.Name)
                .At(bus);
            if (next is not null)
            {
                builder.FlowsInto(built[next.Code], options.TravelTime?.Invoke(record) ?? default);
            }

            options.Configure?.Invoke(record, builder);
            try
            {
                built[record.Code] = builder.Build();
            }
            catch (ModelException error)
            {
                problems.AddRange(error.Problems);
                built[record.Code] = builder.BuildUnchecked();
            }
        }

        return problems.Count == 0 ? new(Lists.Copy(built.Values), notes.Sentences) : throw new ModelException(problems);
    }

    private static double[] Trimmed(IReadOnlyList<double> polynomial) =>
        [.. polynomial.Reverse().SkipWhile(term => term == 0).Reverse()];

    private double InitialHm3(HidrPlant record) =>
        Math.Min(record.MaxVolumeHm3, record.MinVolumeHm3 + options.InitialFill * (record.MaxVolumeHm3 - record.MinVolumeHm3));

    private HydroPlantBuilder Describe(HidrPlant record)
    {
        var builder = HydroPlant.Builder(record.Name).WithDescription($"hidr.dat plant {record.Code}")
            .WithReservoir(record.MinVolumeHm3, record.MaxVolumeHm3, InitialHm3(record))
            .WithForebay(Trimmed(record.Forebay))
            .WithTailrace(Trimmed(Tailrace(record)));
        foreach (var (k, group) in record.UnitGroups.Index())
        {
            if (group.Count == 0 || group.PowerMw == 0 || group.NominalFlowM3PerS == 0)
            {
                notes.Add("Unit groups with no units, power or flow are left out", $"group {k + 1} of {record}");
                continue;
            }

            // A percentage is of the gross head, and the nominal head is net.
            var lossM = record.HeadLossIsPercent
                ? group.NominalHeadM * record.HeadLoss / (100 - record.HeadLoss)
                : record.HeadLoss;
            var turbine = new Turbine
            {
                MinFlowM3PerS = options.MinFlowShare * group.NominalFlowM3PerS,
                MaxFlowM3PerS = group.NominalFlowM3PerS,
                MaxPowerMw = group.PowerMw,
                Efficiency = [record.SpecificProductivity / IdealProductivity],
                HeadLoss = lossM / (group.NominalFlowM3PerS * group.NominalFlowM3PerS),
            };
            builder.WithUnits(group.Count, turbine, units => units.Named($"{k + 1}"));
        }

        return builder;
    }

    private IReadOnlyList<double> Tailrace(HidrPlant record)
    {
        if (record.Tailraces.Count <= 1)
        {
            return record.Tailraces is [var only] && only.Coefficients.Any(term => term != 0)
                ? only.Coefficients
                : [record.MeanTailraceM];
        }

        notes.Add("Of several tailrace curves, the one nearest to the next reservoir's initial level is kept", $"{record}");
        var levelM = registry.Below(record).FirstOrDefault() is { } next
            ? Polynomial.Evaluate(InitialHm3(next), [.. next.Forebay])
            : record.MeanTailraceM;
        return record.Tailraces.MinBy(curve => Math.Abs(curve.DownstreamLevelM - levelM))!.Coefficients;
    }

    private void NoteAssumptions(HashSet<int> codes)
    {
        notes.Add("The registry has no inflows, travel times or initial volumes. Unless they are set, the first two are 0 "
            + $"and reservoirs begin {Wording.Number(100 * options.InitialFill)}% full");
        notes.Add(
            "A unit's head loss grows with the square of its flow, and equals the registry's constant one at the nominal flow");
        notes.Add("Evaporation, outage rates, spillway crests and historical minimum flows are left out");
        foreach (var plant in options.Plants is null ? registry.FictitiousPlants : [])
        {
            notes.Add("Fictitious plants are left out", $"{plant}");
        }

        var leftOut = registry.Plants.Where(plant => !codes.Contains(plant.Code));
        foreach (var plant in leftOut.Where(plant => codes.Contains(plant.DownstreamCode ?? 0)))
        {
            notes.Add("The outflow of upstream plants that are not taken must be given as inflow", $"{plant}");
        }
    }

    private void NoteLosses(HidrPlant record, HidrPlant? next)
    {
        if (record.DownstreamCode != next?.Code)
        {
            notes.Add(
                "Where the downstream plant is not taken, water goes on to the next one that is, or leaves the model",
                $"{record} (into {record.DownstreamCode})");
        }

        if (record.DiversionCode is { } diversion)
        {
            notes.Add("Diversion channels are left out", $"{record} (to {diversion})");
        }

        if (!record.SpillRaisesTailrace && record.UnitGroups.Count > 0
            && record.Tailraces.Any(curve => Trimmed(curve.Coefficients).Length > 1))
        {
            notes.Add("Spill raises the tailrace, although the registry says that it does not", $"{record}");
        }
    }
}
