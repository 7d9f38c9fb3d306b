namespace Htuc.Modeling;

/// <summary>Puts a <see cref="Scenario"/> together.</summary>
public sealed class ScenarioBuilder
{
    private readonly Scenario _draft;
    private readonly Dictionary<Bus, Series> _loads;
    private readonly Dictionary<WindFarm, Series> _winds;
    private readonly Dictionary<HydroPlant, Series> _inflows;

    internal ScenarioBuilder(Scenario draft) =>
        (_draft, _loads, _winds, _inflows) = (draft, new(draft.Loads), new(draft.Winds), new(draft.Inflows));

    /// <summary>Renames the scenario.</summary>
    public ScenarioBuilder Named(string name) => Set(() => _draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public ScenarioBuilder WithDescription(string? description) => Set(() => _draft.Describe(description));

    /// <summary>
    /// Sets the probability. Give one to all of a model's scenarios, summing to within 0.01 of 1, or to none: null, the default,
    /// makes them equally likely.
    /// </summary>
    public ScenarioBuilder WithProbability(double? probability) =>
        Set(() => (_draft.Probability, _draft.HasProbability) = (probability ?? 1, probability is not null));

    /// <summary>Replaces a bus's load.</summary>
    public ScenarioBuilder WithLoad(Bus bus, Series mw) => Set(() => _loads[bus] = mw);

    /// <summary>Replaces a farm's available power.</summary>
    public ScenarioBuilder WithWind(WindFarm farm, Series mw) => Set(() => _winds[farm] = mw);

    /// <summary>Replaces a plant's natural inflow.</summary>
    public ScenarioBuilder WithInflow(HydroPlant plant, Series m3PerS) => Set(() => _inflows[plant] = m3PerS);

    /// <summary>Builds the scenario.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public Scenario Build() => Problems.Vetted(BuildUnchecked(), ScenarioChecks.Check);

    internal Scenario BuildUnchecked()
    {
        var scenario = Component.Fresh(_draft);
        scenario.Loads = _loads.ToDictionary().AsReadOnly();
        scenario.Winds = _winds.ToDictionary().AsReadOnly();
        scenario.Inflows = _inflows.ToDictionary().AsReadOnly();
        return scenario;
    }

    private ScenarioBuilder Set(Action change)
    {
        change();
        return this;
    }
}
