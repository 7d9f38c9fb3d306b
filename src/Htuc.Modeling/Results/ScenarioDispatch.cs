namespace Htuc.Modeling;

/// <summary>The second stage of a schedule: power, water, flows and prices in the scenario whose name it bears.</summary>
/// <remarks>
/// Components are found by name, so those of any variant of the model will do. An indexer throws
/// <see cref="KeyNotFoundException"/> for a name that the dispatch does not have.
/// </remarks>
public sealed record ScenarioDispatch : NamedResult
{
    internal ScenarioDispatch(string name, double probability)
        : base(name) => Probability = probability;

    /// <summary>The scenario's probability among those solved.</summary>
    public double Probability { get; internal init; }

    /// <summary>What this dispatch costs.</summary>
    public ScenarioCosts Costs { get; internal init; } = new();

    /// <summary>Every thermal unit.</summary>
    public NamedList<ThermalDispatch> ThermalUnits { get; internal init; } = [];

    /// <summary>Every hydro plant.</summary>
    public NamedList<HydroDispatch> HydroPlants { get; internal init; } = [];

    /// <summary>Every wind farm.</summary>
    public NamedList<WindDispatch> WindFarms { get; internal init; } = [];

    /// <summary>Every bus.</summary>
    public NamedList<BusDispatch> Buses { get; internal init; } = [];

    /// <summary>Every line.</summary>
    public NamedList<LineDispatch> Lines { get; internal init; } = [];

    /// <summary>Every DC link.</summary>
    public NamedList<LinkDispatch> Links { get; internal init; } = [];

    /// <summary>Every reserve zone.</summary>
    public NamedList<ReserveZoneDispatch> ReserveZones { get; internal init; } = [];

    /// <summary>Whether prices and water values are given.</summary>
    public bool HasPrices => Buses.Count > 0 && Buses[0].PricePerMwh.Count > 0;

    /// <summary>The dispatch of a thermal unit.</summary>
    public ThermalDispatch this[ThermalUnit unit] => ThermalUnits[unit.Name];

    /// <summary>The dispatch of a hydro plant.</summary>
    public HydroDispatch this[HydroPlant plant] => HydroPlants[plant.Name];

    /// <summary>The dispatch of a wind farm.</summary>
    public WindDispatch this[WindFarm farm] => WindFarms[farm.Name];

    /// <summary>The deficit and the price at a bus.</summary>
    public BusDispatch this[Bus bus] => Buses[bus.Name];

    /// <summary>The flow and the congestion price of a line.</summary>
    public LineDispatch this[Line line] => Lines[line.Name];

    /// <summary>The flow on a DC link.</summary>
    public LinkDispatch this[DcLink link] => Links[link.Name];

    /// <summary>The shortfall and the price in a reserve zone.</summary>
    public ReserveZoneDispatch this[ReserveZone zone] => ReserveZones[zone.Name];
}
