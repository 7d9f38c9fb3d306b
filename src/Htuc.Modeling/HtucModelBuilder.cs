namespace Htuc.Modeling;

/// <summary>Composes components into an <see cref="HtucModel"/>. A builder is not thread-safe; what it builds is.</summary>
public sealed partial class HtucModelBuilder
{
    private readonly HtucModel? original;

    // Thermal units, hydro plants, wind farms, reserve zones and scenarios.
    private readonly List<Component> members = [];

    // The network's buses, lines and links, once one of them has been replaced or removed.
    private List<Component>? grid;
    private ModelParts parts;

    internal HtucModelBuilder(Horizon horizon) => parts = new(horizon ?? throw new ArgumentNullException(nameof(horizon)));

    internal HtucModelBuilder(HtucModel model)
    {
        (original, parts) = (model, model.Parts);
        Add(model.ThermalUnits).Add(model.HydroPlants).Add(model.WindFarms).Add(model.ReserveZones).Add(model.Scenarios);
    }

    /// <summary>Names the model.</summary>
    public HtucModelBuilder Named(string? name) => With(parts with { Name = name });

    /// <summary>Sets the free text.</summary>
    public HtucModelBuilder WithDescription(string? description) => With(parts with { Description = description });

    /// <summary>Sets the label of all costs, such as "R$".</summary>
    public HtucModelBuilder WithCurrency(string? currency) => With(parts with { Currency = currency });

    /// <summary>Changes the horizon. Every series that lists its periods must match it.</summary>
    public HtucModelBuilder WithHorizon(Horizon horizon) =>
        With(parts with { Horizon = horizon ?? throw new ArgumentNullException(nameof(horizon)) });

    /// <summary>Sets the network, which must hold the bus of every component.</summary>
    public HtucModelBuilder WithNetwork(DcNetwork network)
    {
        ArgumentNullException.ThrowIfNull(network);
        grid = null;
        return With(parts with { Network = network });
    }

    /// <summary>Sets a network of one bus.</summary>
    public HtucModelBuilder WithNetwork(Bus onlyBus) => WithNetwork(DcNetwork.Builder().Add(onlyBus).BuildUnchecked());

    /// <summary>Adds thermal units.</summary>
    public HtucModelBuilder Add(params IEnumerable<ThermalUnit> units) => AddMembers(units);

    /// <summary>Adds hydro plants, in any order. The plants that they flow into must be added too.</summary>
    public HtucModelBuilder Add(params IEnumerable<HydroPlant> plants) => AddMembers(plants);

    /// <summary>Adds wind farms.</summary>
    public HtucModelBuilder Add(params IEnumerable<WindFarm> farms) => AddMembers(farms);

    /// <summary>Adds reserve zones.</summary>
    public HtucModelBuilder Add(params IEnumerable<ReserveZone> zones) => AddMembers(zones);

    /// <summary>Adds scenarios to those already there.</summary>
    public HtucModelBuilder Add(params IEnumerable<Scenario> scenarios) => AddMembers(scenarios);

    /// <summary>Sets the scenarios, in place of any earlier ones. With none, the model is deterministic.</summary>
    public HtucModelBuilder WithScenarios(params IEnumerable<Scenario> scenarios)
    {
        var copy = Lists.Copy(scenarios);
        members.RemoveAll(member => member is Scenario);
        return Add(copy);
    }

    /// <summary>Records the distribution of the uncertain series, for fresh samples. It draws no scenarios by itself.</summary>
    public HtucModelBuilder WithScenarioGenerator(ScenarioGenerator? generator) =>
        With(parts with { ScenarioGenerator = generator });

    /// <summary>Sets the cost after the horizon. Without one, water left at the end is worth nothing.</summary>
    public HtucModelBuilder WithFutureCost(FutureCostFunction? futureCost) =>
        With(parts with { FutureCost = futureCost is { Cuts.Count: > 0 } ? futureCost : null });

    /// <summary>Puts weight on the worst scenarios. Null minimises the expected cost.</summary>
    public HtucModelBuilder WithRiskAversion(RiskAversion? riskAversion) => With(parts with { RiskAversion = riskAversion });

    /// <summary>Sets the formulation of the plants that have none of their own.</summary>
    public HtucModelBuilder WithFormulation(HpfFormulation formulation) =>
        With(parts with { Formulation = formulation ?? throw new ArgumentNullException(nameof(formulation)) });

    /// <summary>Sets how finely to fit the plants that do not say so themselves.</summary>
    public HtucModelBuilder WithFit(HpfFitOptions? fit) => With(parts with { Fit = fit });

    /// <summary>Adds constraints and costs of your own.</summary>
    public HtucModelBuilder AddRule(IModelRule rule) => With(parts with { Rules = Lists.Copy(parts.Rules.Append(rule)) });

    /// <summary>Adds constraints and costs of your own, as a function that is called anew for each solve.</summary>
    public HtucModelBuilder AddRule(Action<Formulations.ModelContext> rule) =>
        AddRule(new Formulations.DelegateRule(rule ?? throw new ArgumentNullException(nameof(rule))));

    /// <summary>Takes all of your own constraints and costs out.</summary>
    public HtucModelBuilder WithoutRules() => With(parts with { Rules = [] });

    /// <summary>Builds the model.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public HtucModel Build()
    {
        var problems = new Problems(parts.Horizon);
        return TryBuild(problems) ?? throw new ModelException(problems.Found);
    }

    /// <summary>The model, or null if the checks find anything.</summary>
    internal HtucModel? TryBuild(Problems problems)
    {
        var parts = Link();
        ModelChecks.Check(parts, problems);
        if (problems.Found.Count > 0)
        {
            return null;
        }

        parts = parts with { Scenarios = Scenario.Normalize(parts.Scenarios) };
        return new HtucModel(parts, original is not null && HasSameFit(original, parts) ? original.HpfSource ?? original : null);
    }

    private static bool HasSameFit(HtucModel model, ModelParts parts) =>
        model.Horizon == parts.Horizon && model.Fit == parts.Fit
        && model.HydroPlants.SequenceEqual(parts.HydroPlants) && model.Scenarios.SequenceEqual(parts.Scenarios);

    private HtucModelBuilder AddMembers(IEnumerable<Component> components)
    {
        members.AddRange(Lists.Copy(components));
        return this;
    }

    private HtucModelBuilder With(ModelParts parts)
    {
        this.parts = parts;
        return this;
    }
}
