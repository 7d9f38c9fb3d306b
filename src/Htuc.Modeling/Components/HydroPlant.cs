namespace Htuc.Modeling;

/// <summary>A reservoir with its generating units, if it has any, and its place in a cascade.</summary>
public sealed class HydroPlant : Component
{
    internal HydroPlant(string name)
        : base(name)
    {
    }

    /// <summary>The bus of the groups that have none of their own, or null.</summary>
    public Bus? Bus { get; internal set; }

    /// <summary>The storage.</summary>
    public Reservoir Reservoir { get; internal set; } = null!;

    /// <summary>The natural inflow in m³/s, without what upstream plants release. It may be negative.</summary>
    public Series InflowM3PerS { get; internal set; }

    /// <summary>The upstream level in m as a polynomial in the volume in hm³, constant first; maybe empty.</summary>
    public IReadOnlyList<double> Forebay { get; internal set; } = [];

    /// <summary>The downstream level in m as a polynomial in the outflow in m³/s, constant first; maybe empty.</summary>
    public IReadOnlyList<double> Tailrace { get; internal set; } = [];

    /// <summary>The groups of identical units; maybe none. They share the gross head.</summary>
    public IReadOnlyList<UnitGroup> UnitGroups { get; internal set; } = [];

    /// <summary>The least flow turbined and spilled, in m³/s, or null.</summary>
    public Series? MinOutflowM3PerS { get; internal set; }

    /// <summary>The most flow turbined and spilled, in m³/s. Null means no limit.</summary>
    public Series? MaxOutflowM3PerS { get; internal set; }

    /// <summary>The plant that receives the outflow, or null.</summary>
    public HydroPlant? Downstream { get; internal set; }

    /// <summary>How long the outflow takes to arrive downstream. It need not be a whole number of periods.</summary>
    public TimeSpan TravelTime { get; internal set; }

    /// <summary>The outflow before the horizon in m³/s: a constant, or one value per period with the oldest first.</summary>
    public Series PriorOutflowsM3PerS { get; internal set; }

    /// <summary>The forebay's line, used as it is. Null has it fitted.</summary>
    public LevelLine? ForebayLine { get; internal set; }

    /// <summary>The tailrace's line, used as it is. Null has it fitted.</summary>
    public LevelLine? TailraceLine { get; internal set; }

    /// <summary>
    /// The equivalent unit's linear production model over the plant's total flow, used as it is. Null has it fitted.
    /// </summary>
    public PiecewiseHpf? Piecewise { get; internal set; }

    /// <summary>How finely to fit this plant. Null follows the model.</summary>
    public HpfFitOptions? Fit { get; internal set; }

    /// <summary>This plant's formulation. Null follows the model.</summary>
    public HpfFormulation? Formulation { get; internal set; }

    internal override string Kind => "hydro plant";

    /// <summary>Starts a plant. It needs a reservoir, and a bus if it has units.</summary>
    public static HydroPlantBuilder Builder(string name) => new(new HydroPlant(name));

    /// <summary>Starts a variant of this plant. <see cref="HtucModelBuilder.Replace"/> puts it in the original's place.</summary>
    public HydroPlantBuilder ToBuilder() => new(Fresh(this));

    /// <summary>
    /// The outflow in m³/s before the horizon: 1 is the period just before it. The oldest value extends backwards.
    /// </summary>
    public double PriorOutflowM3PerS(int periodsAgo)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(periodsAgo, 1);
        return PriorOutflowsM3PerS[Math.Max(0, (PriorOutflowsM3PerS.Length ?? 0) - periodsAgo)];
    }
}
