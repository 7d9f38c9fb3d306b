namespace Htuc.Modeling;

/// <summary>Puts a <see cref="ThermalUnit"/> together. Each call replaces what an earlier call of the same method set.</summary>
public sealed class ThermalUnitBuilder
{
    private readonly ThermalUnit draft;

    internal ThermalUnitBuilder(ThermalUnit draft) => this.draft = draft;

    /// <summary>Renames the unit.</summary>
    public ThermalUnitBuilder Named(string name) => Set(() => draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public ThermalUnitBuilder WithDescription(string? description) => Set(() => draft.Describe(description));

    /// <summary>Sets the bus.</summary>
    public ThermalUnitBuilder At(Bus bus) => Set(() => draft.Bus = bus);

    /// <summary>Sets the range of power while on.</summary>
    public ThermalUnitBuilder WithPower(Series minMw, Series maxMw) =>
        Set(() => (draft.MinPowerMw, draft.MaxPowerMw, draft.Given) = (minMw, maxMw, draft.Given with { HasPower = true }));

    /// <summary>Sets the costs that are given, and leaves the others as they are: at first, 0.</summary>
    public ThermalUnitBuilder WithCosts(
        Series? perMwh = null, Series? perHourOn = null, double? perStart = null, double? perStop = null)
    {
        draft.CostPerMwh = perMwh ?? draft.CostPerMwh;
        draft.CostPerHourOn = perHourOn ?? draft.CostPerHourOn;
        draft.ShutdownCost = perStop ?? draft.ShutdownCost;
        return perStart switch
        {
            null => this,
            0 => WithStartupCosts(),
            { } cost => WithStartupCosts(new StartupCost(TimeSpan.Zero, cost)),
        };
    }

    /// <summary>Sets a convex cost curve, in order of power. It adds to the cost per MWh and per hour on.</summary>
    public ThermalUnitBuilder WithCostCurve(params IEnumerable<CostPoint> points) =>
        Set(() => draft.Given = draft.Given with { CostCurve = Lists.Copy(points) });

    /// <summary>Sets a cost of a · p² per hour, which becomes chords in the cost curve. They never lie below it.</summary>
    /// <param name="perMwSquaredHour">The coefficient a, not negative.</param>
    /// <param name="maxErrorPerHour">
    /// How far the chords may lie above the quadratic. By default there are 16, which err by at most a · (max − min)² / 1024.
    /// </param>
    public ThermalUnitBuilder WithQuadraticCost(double perMwSquaredHour, double? maxErrorPerHour = null) =>
        Set(() => draft.Given = draft.Given with { QuadraticCost = perMwSquaredHour, QuadraticErrorPerHour = maxErrorPerHour });

    /// <summary>Sets start-up costs by time offline, in order of time. They may not fall as the unit cools.</summary>
    public ThermalUnitBuilder WithStartupCosts(params IEnumerable<StartupCost> costs) =>
        Set(() => draft.StartupCosts = Lists.Copy(costs));

    /// <summary>
    /// Sets the ramps; null means no limit. A unit with a ramp starts or stops at its minimum power, unless
    /// <see cref="WithStartAndStopLimits"/> says otherwise.
    /// </summary>
    /// <param name="upMwPerHour">How fast power may rise.</param>
    /// <param name="downMwPerHour">How fast power may fall.</param>
    /// <param name="throughStartAndStop">See <see cref="ThermalUnit.RampsThroughStartAndStop"/>.</param>
    public ThermalUnitBuilder WithRamps(double? upMwPerHour, double? downMwPerHour, bool throughStartAndStop = false) =>
        Set(() => (draft.RampUpMwPerHour, draft.RampDownMwPerHour, draft.RampsThroughStartAndStop) =
            (upMwPerHour, downMwPerHour, throughStartAndStop));

    /// <summary>
    /// Sets the most power in a first and a last period on. Null is the minimum power with a ramp, else no limit.
    /// </summary>
    public ThermalUnitBuilder WithStartAndStopLimits(double? startupMw, double? shutdownMw) =>
        Set(() => draft.Given = draft.Given with { StartupLimitMw = startupMw, ShutdownLimitMw = shutdownMw });

    /// <summary>Sets the minimum up and down times.</summary>
    public ThermalUnitBuilder WithMinimumTimes(TimeSpan up, TimeSpan down) =>
        Set(() => (draft.MinUpTime, draft.MinDownTime) = (up, down));

    /// <summary>Sets the state before the first period. The power is by default 0 if off, and the minimum if on.</summary>
    public ThermalUnitBuilder WithInitialState(UnitState state, double? powerMw = null) =>
        Set(() => (draft.Initial, draft.Given) = (state.Capped(), draft.Given with { InitialPowerMw = powerMw }));

    /// <summary>Sets where the unit must be on: 1 in those periods, otherwise 0.</summary>
    public ThermalUnitBuilder WithMustRun(Series mustRun) => Set(() => draft.MustRun = mustRun);

    /// <summary>Sets where the unit may be on: 1 in those periods, otherwise 0.</summary>
    public ThermalUnitBuilder WithAvailability(Series available) => Set(() => draft.Available = available);

    /// <summary>Also keeps the unit on in some periods: <c>2..5</c> is periods 2, 3 and 4, counted from 0.</summary>
    public ThermalUnitBuilder OnIn(Horizon horizon, Range periods) => WithMustRun(draft.MustRun.With(horizon, periods, 1));

    /// <summary>Also keeps the unit off in some periods: <c>2..5</c> is periods 2, 3 and 4, counted from 0.</summary>
    public ThermalUnitBuilder OffIn(Horizon horizon, Range periods) =>
        WithAvailability(draft.Available.With(horizon, periods, 0));

    /// <summary>Builds the unit. What depends on the horizon is checked when the model is built.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public ThermalUnit Build() => Problems.Vetted(BuildUnchecked(), ThermalChecks.Check);

    internal ThermalUnit BuildUnchecked()
    {
        var unit = Component.Fresh(draft);
        var (given, minimum) = (unit.Given, unit.MinPowerMw);
        unit.StartupLimitMw = given.StartupLimitMw ?? (unit.RampUpMwPerHour is null ? null : minimum.Max);
        unit.ShutdownLimitMw = given.ShutdownLimitMw ?? (unit.RampDownMwPerHour is null ? null : minimum.Max);
        unit.InitialPowerMw = given.InitialPowerMw ?? (unit.Initial.IsOn ? minimum.FirstOrDefault() : 0);
        unit.CostCurve = given.QuadraticCost > 0 && minimum.Min <= unit.MaxPowerMw.Max
            ? CostCurves.AddQuadratic(
                given.CostCurve, given.QuadraticCost, minimum.Min, unit.MaxPowerMw.Max, given.QuadraticErrorPerHour)
            : given.CostCurve;
        return unit;
    }

    private ThermalUnitBuilder Set(Action change)
    {
        change();
        return this;
    }
}
