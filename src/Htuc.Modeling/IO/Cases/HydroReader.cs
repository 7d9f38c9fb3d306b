namespace Htuc.Modeling.IO;

/// <summary>Reads a case's hydro plants.</summary>
internal sealed class HydroReader(CaseContext context)
{
    private readonly List<(HydroPlant Plant, JsonPlace Downstream)> links = [];
    private int groups;

    public static HpfFitOptions ReadFit(JsonFields fields) => new()
    {
        UnitPlanes = fields["unitPlanes"]?.Integer(),
        PlantPlanes = fields["plantPlanes"]?.Integer(),
        MaxMeanError = fields["maxMeanError"]?.Number(),
        LossLines = fields["lossLines"]?.Integer(),
    };

    public List<HydroPlant> Read(JsonPlace? list)
    {
        var plants = list?.Objects(Limits.HydroPlants, ReadPlant) ?? [];
        context.Plants.Add(plants);

        // Linked last, because a file may list its plants in any order, and may hold a loop for the checks to name.
        foreach (var (plant, downstream) in links)
        {
            plant.Downstream = context.Plants.Find(downstream);
        }

        return plants;
    }

    private static Reservoir ReadReservoir(JsonFields fields) => new(
        fields.Required("minVolume").Number(), fields.Required("maxVolume").Number(), fields.Required("initialVolume").Number())
    {
        MaxSpillM3PerS = fields["maxSpill"]?.Number(),
        MinFinalHm3 = fields["minFinalVolume"]?.Number(),
    };

    private static PiecewiseHpf? ReadPiecewise(JsonFields fields, bool required)
    {
        var losses = fields["loss"]?.Objects(Limits.Pieces, line =>
            new LossLine(line.Required("flow").Number(), line.Required("constant").Number()));
        var power = required || losses is { Count: > 0 } ? fields.Required("power") : fields["power"];
        var planes = power?.Objects(Limits.Pieces, plane => new PowerPlane(
            plane.Required("flow").Number(), plane.Required("head").Number(), plane.Required("constant").Number()));
        return planes is null ? null : new PiecewiseHpf(planes, losses);
    }

    private static LevelLine? ReadLine(JsonPlace? place) =>
        place?.Object(line => new LevelLine(line.Required("slope").Number(), line.Required("intercept").Number()));

    private HydroPlant ReadPlant(JsonFields fields)
    {
        var builder = HydroPlant.Builder(CaseContext.NameOf(fields))
            .WithDescription(fields["description"]?.Text())
            .At(context.Buses.Find(fields["bus"]))
            .WithReservoir(fields.Required("reservoir").Object(ReadReservoir)!)
            .WithInflow(fields["inflow"]?.Series() ?? 0)
            .WithForebay(fields["forebay"]?.Numbers() ?? [])
            .WithTailrace(fields["tailrace"]?.Numbers() ?? [])
            .WithOutflowLimits(fields["minOutflow"]?.Series(), fields["maxOutflow"]?.Series())
            .WithFit(fields["fit"]?.Object(ReadFit))
            .WithFormulation(CaseReader.ReadFormulation(fields["hpf"]));
        fields["piecewise"]?.Object(pinned => builder
            .WithLevelLines(ReadLine(pinned["forebay"]), ReadLine(pinned["tailrace"]))
            .WithPiecewise(ReadPiecewise(pinned, required: false)));
        var downstream = fields["downstream"]?.Object(link =>
        {
            builder.FlowsInto(null, link["travelHours"]?.Hours() ?? default, link["priorOutflow"]?.Series());
            return link.Required("plant");
        });
        var groups = fields.Required("unitGroups").Objects(Limits.UnitGroups, group => ReadGroup(group, builder));

        var plant = context.From(fields, builder.BuildUnchecked());
        foreach (var (groupFields, group) in groups.Zip(plant.UnitGroups))
        {
            context.From(groupFields, group);
        }

        if (downstream is not null)
        {
            links.Add((plant, downstream));
        }

        return plant;
    }

    private JsonFields ReadGroup(JsonFields fields, HydroPlantBuilder plant)
    {
        if (++this.groups > Limits.UnitGroups)
        {
            fields.Place.Refuse($"The case has more than the limit of {Wording.Count(Limits.UnitGroups)} unit groups.");
        }

        var turbine = new Turbine
        {
            MinFlowM3PerS = fields.Required("minFlow").Number(),
            MaxFlowM3PerS = fields.Required("maxFlow").Number(),
            MinPowerMw = fields.Required("minPower").Number(),
            MaxPowerMw = fields.Required("maxPower").Number(),
            Efficiency = fields["efficiency"]?.Numbers() ?? [],
            HeadLoss = fields["headLoss"]?.Number() ?? 0,
            Productivity = fields["productivity"]?.Number(),
        };
        plant.WithUnits(fields.Required("count").Integer() ?? 0, turbine, group =>
        {
            group.Named(fields["name"]?.Text() ?? group.Name)
                .WithDescription(fields["description"]?.Text())
                .At(context.Buses.Find(fields["bus"]))
                .WithMinimumTimes(fields["minUpHours"]?.Hours() ?? default, fields["minDownHours"]?.Hours() ?? default)
                .WithMaxStartups(fields["maxStartups"]?.Integer(), fields["startupWindowHours"]?.Hours())
                .WithStartupCost(fields["startupCost"]?.Number() ?? 0)
                .WithUnitsOut(fields["unitsOut"]?.Series() ?? 0)
                .WithMinUnitsOn(fields["minUnitsOn"]?.Series() ?? 0)
                .WithPiecewise(fields["piecewise"]?.Object(pinned => ReadPiecewise(pinned, required: true)));
            ReadInitial(fields["initial"], fields["initialUnits"], group);
        });
        return fields;
    }

    private static void ReadInitial(JsonPlace? shared, JsonPlace? each, UnitGroupBuilder group)
    {
        shared?.Object(initial => group.WithInitialState(initial.Required("unitsOn").Integer() ?? 0, initial["hours"]?.Hours()));
        if (each is not null)
        {
            shared?.Report("Give either 'initial' or 'initialUnits', not both.");
            group.WithInitialUnits(each.Objects(Limits.UnitsPerGroup, unit => ThermalReader.ReadState(unit)));
        }
    }
}
