namespace Htuc.Modeling;

/// <summary>All that a model is made of, as a record so that variants are cheap.</summary>
internal sealed record ModelParts(Horizon Horizon)
{
    public string? Name { get; init; }

    public string? Description { get; init; }

    public string? Currency { get; init; }

    /// <summary>Null only while a builder has been given none.</summary>
    public DcNetwork Network { get; init; } = null!;

    public IReadOnlyList<ThermalUnit> ThermalUnits { get; init; } = [];

    public IReadOnlyList<HydroPlant> HydroPlants { get; init; } = [];

    public IReadOnlyList<WindFarm> WindFarms { get; init; } = [];

    public IReadOnlyList<ReserveZone> ReserveZones { get; init; } = [];

    public FutureCostFunction? FutureCost { get; init; }

    public IReadOnlyList<Scenario> Scenarios { get; init; } = [];

    public ScenarioGenerator? ScenarioGenerator { get; init; }

    public RiskAversion? RiskAversion { get; init; }

    public HpfFormulation Formulation { get; init; } = HpfFormulation.UnitCount;

    public HpfFitOptions? Fit { get; init; }

    public IReadOnlyList<IModelRule> Rules { get; init; } = [];

    /// <summary>What a reader could not carry over from a file. They lead the model's warnings.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IEnumerable<Component> Components =>
    [
        .. Network.Buses, .. Network.Lines, .. Network.Links, .. ThermalUnits, .. HydroPlants,
        .. HydroPlants.SelectMany(plant => plant.UnitGroups), .. WindFarms, .. ReserveZones, .. Scenarios,
    ];
}
