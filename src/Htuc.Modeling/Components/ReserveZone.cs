namespace Htuc.Modeling;

/// <summary>
/// A need for spinning reserve, met from the headroom of running thermal and hydro units. Zones may overlap, and a unit's reserve
/// counts in each zone that holds its bus.
/// </summary>
public sealed class ReserveZone : Component
{
    internal ReserveZone(string name)
        : base(name)
    {
    }

    /// <summary>The buses whose units count. None means all.</summary>
    public IReadOnlyList<Bus> Buses { get; internal set; } = [];

    /// <summary>The reserve needed, in MW.</summary>
    public Series RequirementMw { get; internal set; }

    /// <summary>The cost of each MW missing for an hour. Null means that the requirement must be met.</summary>
    public double? ShortfallCostPerMwh { get; internal set; }

    internal override string Kind => "reserve zone";

    /// <summary>Starts a zone, which at first covers the whole system.</summary>
    public static ReserveZoneBuilder Builder(string name) => new(new ReserveZone(name));

    /// <summary>Starts a variant of this zone.</summary>
    public ReserveZoneBuilder ToBuilder() => new(Fresh(this));
}
