namespace Htuc.Modeling;

/// <summary>
/// A thermal generating unit. An hour on at power p costs CostPerHourOn + CostPerMwh · p + the cost curve at p.
/// </summary>
public sealed class ThermalUnit : Component
{
    internal ThermalUnit(string name)
        : base(name)
    {
    }

    /// <summary>Where the unit injects.</summary>
    public Bus Bus { get; internal set; } = null!;

    /// <summary>The least power while on, in MW. It may be negative.</summary>
    public Series MinPowerMw { get; internal set; }

    /// <summary>The most power while on, in MW.</summary>
    public Series MaxPowerMw { get; internal set; }

    /// <summary>The cost of each MWh.</summary>
    public Series CostPerMwh { get; internal set; }

    /// <summary>The cost of each hour on, whatever the power.</summary>
    public Series CostPerHourOn { get; internal set; }

    /// <summary>
    /// A convex cost in order of power, extended linearly past its ends. One point is a constant, and none is zero.
    /// It includes the chords of any quadratic term.
    /// </summary>
    public IReadOnlyList<CostPoint> CostCurve { get; internal set; } = [];

    /// <summary>
    /// Start-up costs in order of time offline; maybe none. A start pays the last one whose time it has reached, or else the
    /// first.
    /// </summary>
    public IReadOnlyList<StartupCost> StartupCosts { get; internal set; } = [];

    /// <summary>The cost of each stop.</summary>
    public double ShutdownCost { get; internal set; }

    /// <summary>How fast power may rise between two periods on. Null means no limit.</summary>
    public double? RampUpMwPerHour { get; internal set; }

    /// <summary>How fast power may fall between two periods on. Null means no limit.</summary>
    public double? RampDownMwPerHour { get; internal set; }

    /// <summary>
    /// The most power in a first period on. Unless it was given, it is the (highest) minimum power if there is an upward ramp,
    /// and otherwise null: no limit.
    /// </summary>
    public double? StartupLimitMw { get; internal set; }

    /// <summary>
    /// The most power in a last period on. Its default follows the downward ramp, as the start-up limit's does.
    /// </summary>
    public double? ShutdownLimitMw { get; internal set; }

    /// <summary>
    /// Whether the ramps also bind power above the minimum in a first and a last period on, as they do in PGLib-UC.
    /// </summary>
    public bool RampsThroughStartAndStop { get; internal set; }

    /// <summary>How long the unit stays on after a start, rounded up to whole periods.</summary>
    public TimeSpan MinUpTime { get; internal set; }

    /// <summary>How long the unit stays off after a stop, rounded up to whole periods.</summary>
    public TimeSpan MinDownTime { get; internal set; }

    /// <summary>1 in the periods in which the unit must be on, and otherwise 0.</summary>
    public Series MustRun { get; internal set; }

    /// <summary>0 in the periods in which the unit must be off, and otherwise 1.</summary>
    public Series Available { get; internal set; } = 1;

    /// <summary>The state before the first period: by default, off for long enough to start.</summary>
    public UnitState Initial { get; internal set; } = UnitState.Off();

    /// <summary>The power before the first period, in MW. It feeds the ramps and the shutdown limit.</summary>
    public double InitialPowerMw { get; internal set; }

    /// <summary>What the builder was told, before it worked out the properties that depend on others.</summary>
    internal ThermalInputs Given { get; set; } = new();

    internal override string Kind => "thermal unit";

    /// <summary>Starts a unit. It needs a bus and a power range.</summary>
    public static ThermalUnitBuilder Builder(string name) => new(new ThermalUnit(name));

    /// <summary>Starts a variant of this unit.</summary>
    public ThermalUnitBuilder ToBuilder() => new(Fresh(this));

    /// <summary>What an hour on at some power costs in a period, counted from 0.</summary>
    public double CostPerHourAt(double powerMw, int period) =>
        CostPerHourOn[period] + CostPerMwh[period] * powerMw + CostCurves.At(CostCurve, powerMw);
}
