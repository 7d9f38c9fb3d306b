namespace Htuc.Modeling;

/// <summary>Puts a <see cref="WindFarm"/> together.</summary>
public sealed class WindFarmBuilder
{
    private readonly WindFarm draft;

    internal WindFarmBuilder(WindFarm draft) => this.draft = draft;

    /// <summary>Renames the farm.</summary>
    public WindFarmBuilder Named(string name) => Set(() => draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public WindFarmBuilder WithDescription(string? description) => Set(() => draft.Describe(description));

    /// <summary>Sets the bus.</summary>
    public WindFarmBuilder At(Bus bus) => Set(() => draft.Bus = bus);

    /// <summary>Sets the forecast of the available power, by default 0.</summary>
    public WindFarmBuilder WithPower(Series mw) => Set(() => draft.PowerMw = mw);

    /// <summary>Lets the schedule use less than the available power, or stops it from doing so.</summary>
    public WindFarmBuilder Curtailable(bool curtailable = true) => Set(() => draft.Curtailable = curtailable);

    /// <summary>Sets how much of a curtailable farm's power must be used, as far as it is available.</summary>
    public WindFarmBuilder WithMinPower(Series mw) => Set(() => draft.MinPowerMw = mw);

    /// <summary>Builds the farm.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public WindFarm Build() => Problems.Vetted(BuildUnchecked(), ModelChecks.Check);

    internal WindFarm BuildUnchecked() => Component.Fresh(draft);

    private WindFarmBuilder Set(Action change)
    {
        change();
        return this;
    }
}
