namespace Htuc.Modeling;

/// <summary>When a hydro plant's units run. Under <see cref="HydroDetail.Plant"/> there is nothing to commit.</summary>
public sealed record PlantCommitment : NamedResult
{
    internal PlantCommitment(string name)
        : base(name)
    {
    }

    /// <summary>Its unit groups under <see cref="HydroDetail.Units"/>; otherwise empty.</summary>
    public NamedList<UnitGroupCommitment> UnitGroups { get; internal init; } = [];

    /// <summary>Its equivalent units, one for each bus, under <see cref="HydroDetail.PlantOnOff"/>; otherwise empty.</summary>
    public NamedList<UnitCommitment> EquivalentUnits { get; internal init; } = [];

    /// <summary>The commitment of one of its unit groups.</summary>
    /// <exception cref="KeyNotFoundException">The plant has no such group, or was not committed by unit.</exception>
    public UnitGroupCommitment this[UnitGroup group] => UnitGroups[group.Name];

    /// <summary>The commitment of its equivalent unit at a bus.</summary>
    /// <exception cref="KeyNotFoundException">The plant has no committed equivalent unit there.</exception>
    public UnitCommitment this[Bus bus] => EquivalentUnits[bus.Name];
}
