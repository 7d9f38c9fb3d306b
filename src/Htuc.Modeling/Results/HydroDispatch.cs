namespace Htuc.Modeling;

/// <summary>What a hydro plant does in one scenario, by period.</summary>
public sealed record HydroDispatch : NamedResult
{
    internal HydroDispatch(string name)
        : base(name)
    {
    }

    /// <summary>The volume stored at the end of the period.</summary>
    public IReadOnlyList<double> VolumeHm3 { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The flow through all its turbines.</summary>
    public IReadOnlyList<double> TurbinedM3PerS { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The flow spilled.</summary>
    public IReadOnlyList<double> SpilledM3PerS { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The power of all its units.</summary>
    public IReadOnlyList<double> PowerMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>What one more hm³ of inflow would save, with the commitment fixed. Empty in a result without prices.</summary>
    public IReadOnlyList<double> WaterValuePerHm3 { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>Its unit groups under <see cref="HydroDetail.Units"/>; otherwise empty.</summary>
    public NamedList<UnitGroupDispatch> UnitGroups { get; internal init; } = [];

    /// <summary>Its equivalent units, one for each bus; empty under <see cref="HydroDetail.Units"/>.</summary>
    public NamedList<EquivalentUnitDispatch> EquivalentUnits { get; internal init; } = [];

    /// <summary>The dispatch of one of its unit groups.</summary>
    /// <exception cref="KeyNotFoundException">The plant has no such group, or was not scheduled by unit.</exception>
    public UnitGroupDispatch this[UnitGroup group] => UnitGroups[group.Name];

    /// <summary>The dispatch of its equivalent unit at a bus.</summary>
    /// <exception cref="KeyNotFoundException">The plant has no unit there, or was scheduled by unit.</exception>
    public EquivalentUnitDispatch this[Bus bus] => EquivalentUnits[bus.Name];
}
