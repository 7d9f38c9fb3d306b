namespace Htuc.Modeling;

/// <summary>The first stage of a schedule: which units run in each period, whichever scenario comes true.</summary>
/// <remarks>
/// Components are found by name, so a commitment carries over to any variant of its model. One from a solve covers every
/// unit that has a state; one that you build may leave units out.
/// </remarks>
public sealed record Commitment
{
    internal Commitment(int periods) => Periods = periods;

    /// <summary>The number of periods.</summary>
    public int Periods { get; }

    /// <summary>The thermal units.</summary>
    public NamedList<UnitCommitment> ThermalUnits { get; internal init; } = [];

    /// <summary>The hydro plants. Those with nothing to commit may be absent.</summary>
    public NamedList<PlantCommitment> HydroPlants { get; internal init; } = [];

    /// <summary>The commitment of a thermal unit.</summary>
    /// <exception cref="KeyNotFoundException">The commitment has no unit of that name.</exception>
    public UnitCommitment this[ThermalUnit unit] => ThermalUnits[unit.Name];

    /// <summary>The commitment of a hydro plant.</summary>
    /// <exception cref="KeyNotFoundException">The commitment has no plant of that name.</exception>
    public PlantCommitment this[HydroPlant plant] => HydroPlants[plant.Name];

    /// <summary>Starts a commitment of your own, to evaluate or to start a solve from.</summary>
    public static CommitmentBuilder Builder(Horizon horizon)
    {
        ArgumentNullException.ThrowIfNull(horizon);
        return new(new Commitment(horizon.Periods));
    }

    /// <summary>Starts a variant of this commitment.</summary>
    public CommitmentBuilder ToBuilder() => new(this);
}
