namespace Htuc.Modeling.IO;

/// <summary>Which plants to take from a <see cref="HidrRegistry"/>, and what the registry does not say about them.</summary>
public sealed record HidrOptions
{
    /// <summary>
    /// The plants, as the registry or its <see cref="HidrRegistry.BasinOf"/> gives them. Null, the default, is all.
    /// </summary>
    public IReadOnlyList<HidrPlant>? Plants { get; init; }

    /// <summary>How full the reservoirs begin: 0 at the least volume and 1 at the most. By default 0.5.</summary>
    public double InitialFill { get; init; } = 0.5;

    /// <summary>A running unit's least flow as a share of its nominal flow, by default 0.</summary>
    public double MinFlowShare { get; init; }

    /// <summary>
    /// Called last on each plant's builder, to set what the registry lacks: the bus, the inflow, the initial volume and so on.
    /// </summary>
    public Action<HidrPlant, HydroPlantBuilder>? Configure { get; init; }

    /// <summary>How long each plant's outflow takes to reach the next plant that is taken. By default no time.</summary>
    public Func<HidrPlant, TimeSpan>? TravelTime { get; init; }
}
