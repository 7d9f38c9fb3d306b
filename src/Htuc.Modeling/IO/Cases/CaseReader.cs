namespace Htuc.Modeling.IO;

/// <summary>
/// Reads a case. It builds every component unchecked, with stand-ins for what it cannot read, so that one run reports both what
/// is wrong with the file and what is wrong with the model.
/// </summary>
internal sealed class CaseReader(JsonInput input)
{
    public const int FormatVersion = 1;

    private readonly CaseContext context = new();
    private Horizon? horizon;
    private GeneratorSection? generator;

    public static HtucModel Read(Memory<byte> utf8, string? fileName)
    {
        using var input = new JsonInput(utf8, fileName);
        return new CaseReader(input).Read();
    }

    /// <summary>A built-in formulation by its name.</summary>
    public static HpfFormulation? ReadFormulation(JsonPlace? place)
    {
        var formulation = place?.Text() is { } name ? HpfFormulation.FromName(name.Trim()) : null;
        if (formulation is null)
        {
            place?.Expected("count, df1 to df5 or sf1 to sf3");
        }

        return formulation;
    }

    private HtucModel Read()
    {
        var builder = input.Root.Object(ReadTop);
        var problems = new Problems(horizon);
        var model = builder?.TryBuild(problems);
        ProblemPlaces.Report(problems.Found, context, input);
        input.ThrowIfWrong();
        return model is null ? throw new ModelException(problems.Found) : generator?.Draw(model) ?? model;
    }

    private HtucModelBuilder ReadTop(JsonFields top)
    {
        CheckVersion(top);
        _ = top["$schema"]?.Text();
        horizon = top.Required("horizon").Object(ReadHorizon);
        var builder = HtucModel.Builder(context.From(top, horizon ?? Horizon.Hourly(1)))
            .Named(top["name"]?.Text()).WithDescription(top["description"]?.Text()).WithCurrency(top["currency"]?.Text())
            .WithFormulation(ReadFormulation(top["hpf"]) ?? HpfFormulation.UnitCount)
            .WithFit(top["fit"]?.Object(HydroReader.ReadFit))
            .WithNetwork(NetworkReader.Read(top.Required("network"), context))
            .Add(top["thermalUnits"]?.Objects(Limits.ThermalUnits, unit => ThermalReader.Read(unit, context)) ?? [])
            .Add(new HydroReader(context).Read(top["hydroPlants"]));
        var farms = top["windFarms"]?.Objects(Limits.WindFarms, ReadWindFarm) ?? [];
        context.Farms.Add(farms);
        var scenarios = top["scenarios"]?.Objects(Limits.Scenarios, ReadScenario) ?? [];
        return builder.Add(farms)
            .Add(top["reserveZones"]?.Objects(Limits.ReserveZones, ReadReserveZone) ?? [])
            .WithFutureCost(top["futureCost"]?.Object(ReadFutureCost))
            .Add(scenarios)
            .WithScenarioGenerator(top["scenarioGenerator"]?.Object(fields =>
                (generator = new(context)).Read(fields, horizon, listsScenarios: scenarios.Count > 0)))
            .WithRiskAversion(top["riskAversion"]?.Object(risk =>
                new RiskAversion(risk.Required("cvarLevel").Number(), risk.Required("weight").Number())));
    }

    // Another version, or another kind of file, would only bury this under problems that follow from it.
    private void CheckVersion(JsonFields top)
    {
        var version = top.Required("formatVersion");
        if (version.IsAbsent)
        {
            version.Expected($"{FormatVersion}, the version of the case format");
            if (!top.Place.Element.EnumerateObject()
                .Any(field => field.Name.Equals("network", StringComparison.OrdinalIgnoreCase)))
            {
                input.ThrowIfWrong();
            }
        }
        else if (version.Integer() is { } number && number != FormatVersion)
        {
            version.Refuse(
                $"This release reads version {FormatVersion} of the case format, not version {Wording.Number(number)}.");
        }
    }

    private Horizon? ReadHorizon(JsonFields fields)
    {
        var periods = fields.Required("periods").Integer();
        var length = fields["periodHours"] is { } hours ? hours.Hours() : TimeSpan.FromHours(1);
        try
        {
            return periods is null || length is null ? null : new Horizon(periods.Value, length.Value);
        }
        catch (ModelException error)
        {
            context.From(fields, error.Problems[0].Owner!);
            ProblemPlaces.Report(error.Problems, context, input);
            return null;
        }
    }

    private WindFarm ReadWindFarm(JsonFields fields) => context.From(fields, WindFarm.Builder(CaseContext.NameOf(fields))
        .WithDescription(fields["description"]?.Text())
        .At(context.Buses.Find(fields.Required("bus"))!)
        .WithPower(fields.Required("power").Series())
        .Curtailable(fields["curtailable"]?.Flag() ?? false)
        .WithMinPower(fields["minPower"]?.Series() ?? 0)
        .BuildUnchecked());

    private ReserveZone ReadReserveZone(JsonFields fields) => context.From(fields, ReserveZone.Builder(CaseContext.NameOf(fields))
        .WithDescription(fields["description"]?.Text())
        .Covering(fields["buses"]?.Items(Limits.Buses).Select(context.Buses.Find).OfType<Bus>() ?? [])
        .WithRequirement(fields.Required("requirement").Series())
        .WithShortfallCost(fields["shortfallCost"]?.Number())
        .BuildUnchecked());

    private FutureCostFunction ReadFutureCost(JsonFields fields) => context.From(fields, new FutureCostFunction(
        fields.Required("cuts").Objects(Limits.FutureCostCuts, cut => context.From(cut, new FutureCostCut(
            cut.Required("intercept").Number(), context.Plants.ReadMap(cut.Required("waterValues"), value => value.Number()))))));

    private Scenario ReadScenario(JsonFields fields)
    {
        var scenario = Scenario.Builder(CaseContext.NameOf(fields))
            .WithDescription(fields["description"]?.Text()).WithProbability(fields["probability"]?.Number()).BuildUnchecked();
        scenario.WindsMw = context.Farms.ReadMap(fields["wind"], value => value.Series()).AsReadOnly();
        scenario.LoadsMw = context.Buses.ReadMap(fields["load"], value => value.Series()).AsReadOnly();
        scenario.InflowsM3PerS = context.Plants.ReadMap(fields["inflow"], value => value.Series()).AsReadOnly();
        return context.From(fields, scenario);
    }
}
