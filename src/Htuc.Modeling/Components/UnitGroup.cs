namespace Htuc.Modeling;

/// <summary>Identical units of one hydro plant, at one bus. Flows and powers are those of one unit.</summary>
public sealed class UnitGroup : Component
{
    internal UnitGroup(string name, int count, Turbine turbine)
        : base(name) => (Count, Turbine) = (count, turbine);

    /// <summary>The number of units.</summary>
    public int Count { get; internal set; }

    /// <summary>The physical data of one unit.</summary>
    public Turbine Turbine { get; internal set; }

    /// <summary>Where the units inject: the group's own bus, or else the plant's.</summary>
    public Bus Bus { get; internal set; } = null!;

    /// <inheritdoc cref="Turbine.MinFlowM3PerS"/>
    public double MinFlowM3PerS => Turbine.MinFlowM3PerS;

    /// <inheritdoc cref="Turbine.MaxFlowM3PerS"/>
    public double MaxFlowM3PerS => Turbine.MaxFlowM3PerS;

    /// <inheritdoc cref="Turbine.MinPowerMw"/>
    public double MinPowerMw => Turbine.MinPowerMw;

    /// <inheritdoc cref="Turbine.MaxPowerMw"/>
    public double MaxPowerMw => Turbine.MaxPowerMw;

    /// <summary>The six coefficients of <see cref="Turbine.Efficiency"/>; none if the group has a productivity.</summary>
    public IReadOnlyList<double> Efficiency => Turbine.Efficiency;

    /// <inheritdoc cref="Turbine.HeadLoss"/>
    public double HeadLoss => Turbine.HeadLoss;

    /// <inheritdoc cref="Turbine.Productivity"/>
    public double? Productivity => Turbine.Productivity;

    /// <summary>How long a unit runs after a start, rounded up to whole periods.</summary>
    public TimeSpan MinUpTime { get; internal set; }

    /// <summary>How long a unit stays idle after a stop, rounded up to whole periods.</summary>
    public TimeSpan MinDownTime { get; internal set; }

    /// <summary>The most starts of each unit in each <see cref="StartupWindow"/>. Null means no limit.</summary>
    public int? MaxStartups { get; internal set; }

    /// <summary>
    /// The length of the windows, back to back from the first period, in which starts count. Null is the horizon.
    /// </summary>
    public TimeSpan? StartupWindow { get; internal set; }

    /// <summary>The cost of each start of a unit. Only formulations with units pay it.</summary>
    public double StartupCost { get; internal set; }

    /// <summary>The state of each unit before the first period: by default, idle for long enough to start.</summary>
    public IReadOnlyList<UnitState> InitialUnits { get; internal set; } = [];

    /// <summary>How many units are out for maintenance: at most Count − UnitsOut run.</summary>
    public Series UnitsOut { get; internal set; }

    /// <summary>How many units must run. Only formulations with units obey it.</summary>
    public Series MinUnitsOn { get; internal set; }

    /// <summary>One unit's linear production model, used as it is. Null has it fitted.</summary>
    public PiecewiseHpf? Piecewise { get; internal set; }

    /// <summary>The bus that the group was given, which stays when the plant moves.</summary>
    internal Bus? OwnBus { get; set; }

    /// <summary>The initial state as a number of running units, unless each unit's was listed.</summary>
    internal (int UnitsOn, TimeSpan Duration)? SharedInitial { get; set; } = (0, UnitState.LongEnough);

    internal override string Kind => "unit group";
}
