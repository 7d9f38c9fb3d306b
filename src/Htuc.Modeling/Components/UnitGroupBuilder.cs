namespace Htuc.Modeling;

/// <summary>Describes a <see cref="UnitGroup"/> inside <see cref="HydroPlantBuilder.WithUnits"/>. The plant builds it.</summary>
public sealed class UnitGroupBuilder
{
    private readonly UnitGroup _draft;

    internal UnitGroupBuilder(UnitGroup draft) => _draft = draft;

    internal string Name => _draft.Name;

    /// <summary>Names the group. The default is its position in the plant: "1", "2" and so on.</summary>
    public UnitGroupBuilder Named(string name) => Set(() => _draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public UnitGroupBuilder WithDescription(string? description) => Set(() => _draft.Describe(description));

    /// <summary>Sets the group's own bus. Null is the plant's.</summary>
    public UnitGroupBuilder At(Bus? bus) => Set(() => _draft.OwnBus = bus);

    /// <summary>Changes the number of units.</summary>
    public UnitGroupBuilder WithCount(int count) => Set(() => _draft.Count = count);

    /// <summary>Changes the units' physical data.</summary>
    public UnitGroupBuilder WithTurbine(Turbine turbine) =>
        Set(() => _draft.Turbine = turbine ?? throw new ArgumentNullException(nameof(turbine)));

    /// <summary>Sets each unit's minimum up and down times.</summary>
    public UnitGroupBuilder WithMinimumTimes(TimeSpan up, TimeSpan down) =>
        Set(() => (_draft.MinUpTime, _draft.MinDownTime) = (up, down));

    /// <summary>Limits each unit's starts in each window, by default the whole horizon. Null means no limit.</summary>
    public UnitGroupBuilder WithMaxStartups(int? perUnit, TimeSpan? window = null) =>
        Set(() => (_draft.MaxStartups, _draft.StartupWindow) = (perUnit, window));

    /// <summary>Sets the cost of each start of a unit.</summary>
    public UnitGroupBuilder WithStartupCost(double perStart) => Set(() => _draft.StartupCost = perStart);

    /// <summary>Has the first units running and the rest idle, all for the same time: by default, long enough to change.</summary>
    public UnitGroupBuilder WithInitialState(int unitsOn, TimeSpan? duration = null) =>
        Set(() => _draft.SharedInitial = (unitsOn, UnitState.Off(duration).Capped().Duration));

    /// <summary>Gives each unit its own state before the first period.</summary>
    public UnitGroupBuilder WithInitialUnits(params IEnumerable<UnitState> units) =>
        Set(() => (_draft.InitialUnits, _draft.SharedInitial) = (Lists.Copy(units.Select(unit => unit.Capped())), null));

    /// <summary>Sets how many units are out for maintenance.</summary>
    public UnitGroupBuilder WithUnitsOut(Series unitsOut) => Set(() => _draft.UnitsOut = unitsOut);

    /// <summary>Sets how many units must run.</summary>
    public UnitGroupBuilder WithMinUnitsOn(Series minUnitsOn) => Set(() => _draft.MinUnitsOn = minUnitsOn);

    /// <summary>
    /// Bounds the number of running units in some periods: <c>2..5</c> is periods 2, 3 and 4, counted from 0. A bound that is
    /// not given stays as it is.
    /// </summary>
    public UnitGroupBuilder RunningIn(Horizon horizon, Range periods, int? atLeast = null, int? atMost = null) => this
        .WithMinUnitsOn(atLeast is { } least ? _draft.MinUnitsOn.With(horizon, periods, least) : _draft.MinUnitsOn)
        .WithUnitsOut(atMost is { } most ? _draft.UnitsOut.With(horizon, periods, Math.Max(0.0, _draft.Count - (double)most)) : _draft.UnitsOut);

    /// <summary>Pins one unit's linear production model. Null has it fitted.</summary>
    public UnitGroupBuilder WithPiecewise(PiecewiseHpf? piecewise) => Set(() => _draft.Piecewise = piecewise);

    internal UnitGroup BuildAt(Bus? plantBus)
    {
        var group = Component.Fresh(_draft);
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
