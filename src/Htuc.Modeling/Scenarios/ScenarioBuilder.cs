namespace Htuc.Modeling;

/// <summary>Puts a <see cref="Scenario"/> together.</summary>
public sealed class ScenarioBuilder
{
    private readonly Scenario draft;
    private readonly Dictionary<Bus, Series> loads;
    private readonly Dictionary<WindFarm, Series> winds;
    private readonly Dictionary<HydroPlant, Series> inflows;

    internal ScenarioBuilder(Scenario draft) =>
        (this.draft, loads, winds, inflows) = (draft, new(draft.LoadsMw), new(draft.WindsMw), new(draft.InflowsM3PerS));

    /// <summary>Renames the scenario.</summary>
    public ScenarioBuilder Named(string name) => Set(() => draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public ScenarioBuilder WithDescription(string? description) => Set(() => draft.Describe(description));

    /// <summary>
    /// Sets the probability. Give one to all of a model's scenarios, summing to within 0.01 of 1, or to none: null, the default,
    /// makes them equally likely.
    /// </summary>
    public ScenarioBuilder WithProbability(double? probability) =>
        Set(() => (draft.Probability, draft.HasProbability) = (probability ?? 1, probability is not null));

    /// <summary>Replaces a bus's load.</summary>
    public ScenarioBuilder WithLoad(Bus bus, Series mw) => Set(() => loads[bus] = mw);

    /// <summary>Replaces a farm's available power.</summary>
    public ScenarioBuilder WithWind(WindFarm farm, Series mw) => Set(() => winds[farm] = mw);

    /// <summary>Replaces a plant's natural inflow.</summary>
    public ScenarioBuilder WithInflow(HydroPlant plant, Series m3PerS) => Set(() => inflows[plant] = m3PerS);

    /// <summary>Builds the scenario.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public Scenario Build() => Problems.Vetted(BuildUnchecked(), ScenarioChecks.Check);

    internal Scenario BuildUnchecked()
    {
        var scenario = Component.Fresh(draft);
        scenario.LoadsMw = loads.ToDictionary().AsReadOnly();
        scenario.WindsMw = winds.ToDictionary().AsReadOnly();
        scenario.InflowsM3PerS = inflows.ToDictionary().AsReadOnly();
        return scenario;
    }

    private ScenarioBuilder Set(Action change)
    {
        change();
        return this;
    }
}
