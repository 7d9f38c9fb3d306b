namespace Htuc.Modeling.IO;

/// <summary>Reads the commitment and the dispatches of a result, whose series all have one value a period.</summary>
internal sealed class ScheduleReader(int periods)
{
    public int Periods => periods;

    public Commitment ReadCommitment(JsonFields fields) => new(periods)
    {
        ThermalUnits = fields.Named("thermalUnits", ReadUnitStates),
        HydroPlants = fields.Named("hydroPlants", (name, plant) => new PlantCommitment(name)
        {
            UnitGroups = plant.Named("unitGroups", (id, group) => new UnitGroupCommitment(id, group.Parts("units", ReadStates))),
            EquivalentUnits = plant.Named("equivalentUnits", ReadUnitStates),
        }),
    };

    public ScenarioDispatch ReadDispatch(string scenario, JsonFields fields) => new(scenario, fields.Number("probability"))
    {
        Costs = fields.Required("costs").Part(ReadCosts) ?? new(),
        ThermalUnits = fields.Named("thermalUnits", (name, unit) =>
            new ThermalDispatch(name) { PowerMw = Series(unit, "power"), ReserveMw = Optional(unit, "reserve") }),
        HydroPlants = fields.Named("hydroPlants", ReadPlant),
        WindFarms = fields.Named("windFarms", (name, farm) =>
            new WindDispatch(name) { PowerMw = Series(farm, "power"), CurtailedMw = Series(farm, "curtailed") }),
        Buses = fields.Named("buses", (name, bus) =>
            new BusDispatch(name) { DeficitMw = Series(bus, "deficit"), PricePerMwh = Optional(bus, "price") }),
        Lines = fields.Named("lines", (name, line) =>
            new LineDispatch(name) { FlowMw = Series(line, "flow"), CongestionPricePerMwh = Optional(line, "congestionPrice") }),
        Links = fields.Named("links", (name, link) => new LinkDispatch(name) { FlowMw = Series(link, "flow") }),
        ReserveZones = fields.Named("reserveZones", (name, zone) =>
            new ReserveZoneDispatch(name) { ShortfallMw = Series(zone, "shortfall"), PricePerMwh = Optional(zone, "price") }),
    };

    private static ScenarioCosts ReadCosts(JsonFields fields) => new()
    {
        Variable = fields.Number("variable"),
        Deficit = fields.Number("deficit"),
        Overload = fields.Number("overload"),
        ReserveShortfall = fields.Number("reserveShortfall"),
        Rules = fields["rules"]?.Number() ?? 0,
        Future = fields.Number("future"),
    };

    private HydroDispatch ReadPlant(string plant, JsonFields fields) => new(plant)
    {
        VolumeHm3 = Series(fields, "volume"),
        TurbinedM3PerS = Series(fields, "turbined"),
        SpilledM3PerS = Series(fields, "spilled"),
        PowerMw = Series(fields, "power"),
        WaterValuePerHm3 = Optional(fields, "waterValue"),
        UnitGroups = fields.Named("unitGroups", (name, group) => new UnitGroupDispatch(name)
        {
            FlowM3PerS = Series(group, "flow"),
            PowerMw = Series(group, "power"),
            ReserveMw = Optional(group, "reserve"),
            Units = group.Parts("units", unit =>
                new HydroUnitDispatch { FlowM3PerS = Series(unit, "flow"), PowerMw = Series(unit, "power") }),
        }),
        EquivalentUnits = fields.Named("equivalentUnits", (name, unit) => new EquivalentUnitDispatch(name)
        {
            FlowM3PerS = Series(unit, "flow"),
            PowerMw = Series(unit, "power"),
            ReserveMw = Optional(unit, "reserve"),
        }),
    };

    private UnitCommitment ReadUnitStates(string name, JsonFields unit) => new(name, ReadStates(unit));

    private bool[] ReadStates(JsonFields unit)
    {
        var place = unit.Required("on");
        return ByPeriod(place, [.. place.Items().Select(state => state.Flag() ?? false)]);
    }

    private double[] Series(JsonFields fields, string name) => Series(fields.Required(name));

    private double[] Series(JsonPlace place) => ByPeriod(place, place.Numbers());

    private double[] Optional(JsonFields fields, string name) => fields[name] is { } place ? Series(place) : [];

    private T[] ByPeriod<T>(JsonPlace place, T[] values)
    {
        if (values.Length != periods && place.IsList)
        {
            place.Report($"The list has {Wording.Count(values.Length)} values for {Wording.Count(periods)} periods.");
        }
        else if (values.Length != periods)
        {
            place.Expected("a list with one value for each period");
        }

        return values;
    }
}
