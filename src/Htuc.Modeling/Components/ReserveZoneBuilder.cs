namespace Htuc.Modeling;

/// <summary>Puts a <see cref="ReserveZone"/> together.</summary>
public sealed class ReserveZoneBuilder
{
    private readonly ReserveZone draft;

    internal ReserveZoneBuilder(ReserveZone draft) => this.draft = draft;

    /// <summary>Renames the zone.</summary>
    public ReserveZoneBuilder Named(string name) => Set(() => draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public ReserveZoneBuilder WithDescription(string? description) => Set(() => draft.Describe(description));

    /// <summary>Sets the buses whose units count. None means all.</summary>
    public ReserveZoneBuilder Covering(params IEnumerable<Bus> buses) => Set(() => draft.Buses = Lists.Copy(buses.Distinct()));

    /// <summary>Sets the reserve needed, by default 0.</summary>
    public ReserveZoneBuilder WithRequirement(Series mw) => Set(() => draft.RequirementMw = mw);

    /// <summary>Allows a shortfall at a cost for each MW and hour. Null forbids one.</summary>
    public ReserveZoneBuilder WithShortfallCost(double? perMwh) => Set(() => draft.ShortfallCostPerMwh = perMwh);

    /// <summary>Builds the zone.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public ReserveZone Build() => Problems.Vetted(BuildUnchecked(), ModelChecks.Check);

    internal ReserveZone BuildUnchecked() => Component.Fresh(draft);

    private ReserveZoneBuilder Set(Action change)
    {
        change();
        return this;
    }
}
