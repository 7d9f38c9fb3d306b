namespace Htuc.Modeling;

/// <summary>Describes a <see cref="UnitGroup"/> inside <see cref="HydroPlantBuilder.WithUnits"/>. The plant builds it.</summary>
public sealed class UnitGroupBuilder
{
    private readonly UnitGroup draft;

    internal UnitGroupBuilder(UnitGroup draft) => this.draft = draft;

    internal string Name => draft.Name;

    /// <summary>Names the group. The default is its position in the plant: "1", "2" and so on.</summary>
    public UnitGroupBuilder Named(string name) => Set(() => draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public UnitGroupBuilder WithDescription(string? description) => Set(() => draft.Describe(description));

    /// <summary>Sets the group's own bus. Null is the plant's.</summary>
    public UnitGroupBuilder At(Bus? bus) => Set(() => draft.OwnBus = bus);

    /// <summary>Changes the number of units.</summary>
    public UnitGroupBuilder WithCount(int count) => Set(() => draft.Count = count);

    /// <summary>Changes the units' physical data.</summary>
    public UnitGroupBuilder WithTurbine(Turbine turbine) =>
        Set(() => draft.Turbine = turbine ?? throw new ArgumentNullException(nameof(turbine)));

    /// <summary>Sets each unit's minimum up and down times.</summary>
    public UnitGroupBuilder WithMinimumTimes(TimeSpan up, TimeSpan down) =>
        Set(() => (draft.MinUpTime, draft.MinDownTime) = (up, down));

    /// <summary>Limits each unit's starts in each window, by default the whole horizon. Null means no limit.</summary>
    public UnitGroupBuilder WithMaxStartups(int? perUnit, TimeSpan? window = null) =>
        Set(() => (draft.MaxStartups, draft.StartupWindow) = (perUnit, window));

    /// <summary>Sets the cost of each start of a unit.</summary>
    public UnitGroupBuilder WithStartupCost(double perStart) => Set(() => draft.StartupCost = perStart);

    /// <summary>
    /// Has the first units running and the rest idle, all for the same time: by default, long enough to change.
    /// </summary>
    public UnitGroupBuilder WithInitialState(int unitsOn, TimeSpan? duration = null) =>
        Set(() => draft.SharedInitial = (unitsOn, UnitState.Off(duration).Capped().Duration));

    /// <summary>Gives each unit its own state before the first period.</summary>
    public UnitGroupBuilder WithInitialUnits(params IEnumerable<UnitState> units) =>
        Set(() => (draft.InitialUnits, draft.SharedInitial) = (Lists.Copy(units.Select(unit => unit.Capped())), null));

    /// <summary>Sets how many units are out for maintenance.</summary>
    public UnitGroupBuilder WithUnitsOut(Series unitsOut) => Set(() => draft.UnitsOut = unitsOut);

    /// <summary>Sets how many units must run.</summary>
    public UnitGroupBuilder WithMinUnitsOn(Series minUnitsOn) => Set(() => draft.MinUnitsOn = minUnitsOn);

    /// <summary>
    /// Bounds the number of running units in some periods: <c>2..5</c> is periods 2, 3 and 4, counted from 0. A bound that is
    /// not given stays as it is.
    /// </summary>
    public UnitGroupBuilder RunningIn(Horizon horizon, Range periods, int? atLeast = null, int? atMost = null) => this
        .WithMinUnitsOn(atLeast is { } least ? draft.MinUnitsOn.With(horizon, periods, least) : draft.MinUnitsOn)
        .WithUnitsOut(atMost is { } most
            ? draft.UnitsOut.With(horizon, periods, Math.Max(0.0, draft.Count - (double)most))
            : draft.UnitsOut);

    /// <summary>Pins one unit's linear production model. Null has it fitted.</summary>
    public UnitGroupBuilder WithPiecewise(PiecewiseHpf? piecewise) => Set(() => draft.Piecewise = piecewise);

    internal UnitGroup BuildAt(Bus? plantBus)
    {
        var group = Component.Fresh(draft);
        group.Bus = (group.OwnBus ?? plantBus)!;
        if (group.SharedInitial is var (unitsOn, duration))
        {
            // An absurd count is refused by the checks, and must not be allocated before them.
            var units = Enumerable.Range(0, Math.Clamp(group.Count, 0, Limits.UnitsPerGroup));
            group.InitialUnits = Lists.Copy(units.Select(unit => new UnitState(unit < unitsOn, duration)));
        }

        return group;
    }

    private UnitGroupBuilder Set(Action change)
    {
        change();
        return this;
    }
}
