namespace Htuc.Modeling;

/// <summary>
/// A hydrothermal unit commitment problem. It never changes once it is built, and is safe to share between threads.
/// </summary>
public sealed partial class HtucModel
{
    private readonly Dictionary<HydroPlant, IReadOnlyList<HydroPlant>> upstream;
    private readonly Lazy<Dictionary<Component, Component>> byOrigin;

    internal HtucModel(ModelParts parts, HtucModel? hpfSource)
    {
        (Parts, HpfSource) = (parts, hpfSource);
        ActiveScenarios = Lists.Copy(Scenarios.Where(scenario => scenario.Probability > 0).DefaultIfEmpty(Scenario.Forecast));
        upstream = HydroPlants.Where(plant => plant.Downstream is not null)
            .GroupBy(plant => plant.Downstream!).ToDictionary(plants => plants.Key, Lists.Copy);
        byOrigin =
            new(() => parts.Components.Concat(ActiveScenarios).DistinctBy(own => own.Origin).ToDictionary(own => own.Origin));
    }

    /// <summary>The model's name, or null.</summary>
    public string? Name => Parts.Name;

    /// <summary>Free text, or null.</summary>
    public string? Description => Parts.Description;

    /// <summary>The label of all costs, such as "R$", or null.</summary>
    public string? Currency => Parts.Currency;

    /// <summary>The periods to schedule.</summary>
    public Horizon Horizon => Parts.Horizon;

    /// <summary>The buses with their loads, and what joins them.</summary>
    public DcNetwork Network => Parts.Network;

    /// <summary>The thermal units, in the order in which they were added.</summary>
    public IReadOnlyList<ThermalUnit> ThermalUnits => Parts.ThermalUnits;

    /// <summary>The hydro plants, in the order in which they were added.</summary>
    public IReadOnlyList<HydroPlant> HydroPlants => Parts.HydroPlants;

    /// <summary>The wind farms, in the order in which they were added.</summary>
    public IReadOnlyList<WindFarm> WindFarms => Parts.WindFarms;

    /// <summary>The reserve zones, in the order in which they were added.</summary>
    public IReadOnlyList<ReserveZone> ReserveZones => Parts.ReserveZones;

    /// <summary>The cost after the horizon, with at least one cut; or null.</summary>
    public FutureCostFunction? FutureCost => Parts.FutureCost;

    /// <summary>The scenarios, with probabilities that sum to 1. A deterministic model has none.</summary>
    public IReadOnlyList<Scenario> Scenarios => Parts.Scenarios;

    /// <summary>The scenarios that are solved and reported: those of positive probability, or else just the forecast.</summary>
    public IReadOnlyList<Scenario> ActiveScenarios { get; }

    /// <summary>The distribution from which further scenarios can be drawn, or null. A solve uses only the scenarios.</summary>
    public ScenarioGenerator? ScenarioGenerator => Parts.ScenarioGenerator;

    /// <summary>The weight on the worst scenarios. Null minimises the expected cost.</summary>
    public RiskAversion? RiskAversion => Parts.RiskAversion;

    /// <summary>The formulation of the plants that have none of their own: by default, unit count.</summary>
    public HpfFormulation Formulation => Parts.Formulation;

    /// <summary>How finely to fit the plants that do not say so themselves, or null.</summary>
    public HpfFitOptions? Fit => Parts.Fit;

    /// <summary>The user's own constraints and costs.</summary>
    public IReadOnlyList<IModelRule> Rules => Parts.Rules;

    /// <summary>What is allowed but probably not meant, as sentences.</summary>
    public IReadOnlyList<string> Warnings => field ??= ModelWarnings.Of(this);

    internal ModelParts Parts { get; }

    /// <summary>
    /// The model whose fitted linear production model this one shares, or null if it fits its own. It has the same plants, or
    /// the ones that they stand in for.
    /// </summary>
    internal HtucModel? HpfSource { get; }

    /// <summary>Starts a model. One whose components all stand at the same bus needs no network.</summary>
    public static HtucModelBuilder Builder(Horizon horizon) => new(horizon);

    /// <summary>Starts a variant of this model.</summary>
    public HtucModelBuilder ToBuilder() => new(this);

    /// <summary>The plant's own formulation, or else the model's.</summary>
    public HpfFormulation FormulationOf(HydroPlant plant) => plant.Formulation ?? Formulation;

    /// <summary>The plants that flow directly into a plant.</summary>
    public IReadOnlyList<HydroPlant> UpstreamOf(HydroPlant plant) =>
        upstream.GetValueOrDefault(plant) ?? upstream.GetValueOrDefault(Resolve(plant)) ?? [];

    /// <summary>
    /// The object that stands for a component in this model. It is the component itself, unless the model had to copy it: to
    /// point it at something that was replaced, or to normalise a scenario's probability.
    /// </summary>
    /// <exception cref="ArgumentException">The component is not part of this model.</exception>
    public T Resolve<T>(T component)
        where T : Component
    {
        ArgumentNullException.ThrowIfNull(component);
        return byOrigin.Value.TryGetValue(component.Origin, out var own)
            ? (T)own
            : throw new ArgumentException(
                $"The {component.Kind} '{component.Name}' is not part of this model.", nameof(component));
    }

    /// <summary>This model on its forecast alone. It keeps this model's linear production model, so that costs compare.</summary>
    public HtucModel Deterministic() => Variant(Parts with { Scenarios = [], RiskAversion = null });

    /// <summary>This model with one scenario, its own or a new one, made certain. It keeps the linear production model.</summary>
    /// <exception cref="ModelException">The scenario does not fit this model.</exception>
    public HtucModel ForScenario(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Variant(Parts with { Scenarios = Adopt([scenario.WithProbability(1)]), RiskAversion = null });
    }

    /// <summary>
    /// This model with other scenarios, such as a fresh sample to test a schedule on. It keeps the linear production model, which
    /// <see cref="HtucModelBuilder.WithScenarios"/> would fit again.
    /// </summary>
    /// <exception cref="ModelException">The scenarios do not fit this model.</exception>
    public HtucModel ForScenarios(params IEnumerable<Scenario> scenarios) =>
        Variant(Parts with { Scenarios = Adopt(Lists.Copy(scenarios)) });

    /// <summary>The model's name and size, on one line.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Name ?? "Model"}: periods {Horizon.Periods}, buses {Network.Buses.Count}, ")
        + FormattableString.Invariant($"thermal units {ThermalUnits.Count}, hydro plants {HydroPlants.Count}, ")
        + FormattableString.Invariant($"wind farms {WindFarms.Count}, scenarios {Scenarios.Count}");

    /// <summary>This model with further warnings, which its variants keep and a case file does not.</summary>
    internal HtucModel WithNotes(IEnumerable<string> notes) => new(Parts with { Notes = [.. Parts.Notes, .. notes] }, HpfSource);

    private HtucModel Variant(ModelParts parts) => new(parts, HpfSource ?? this);

    private IReadOnlyList<Scenario> Adopt(IReadOnlyList<Scenario> scenarios)
    {
        var relinker = new Relinker(new Dictionary<Component, Component>(), [.. Network.Buses, .. HydroPlants, .. WindFarms]);
        var adopted = Lists.Copy(scenarios.Select(relinker.Relink));
        Problems.Vetted(Parts with { Scenarios = adopted }, ScenarioChecks.Check, Horizon);
        return Scenario.Normalize(adopted);
    }
}
