using Htuc.Modeling.Hydraulics;
using static Htuc.Modeling.Wording;

namespace Htuc.Modeling.Analysis;

/// <summary>
/// Where a schedule leaves the system: the units' states with their hours, thermal power, volumes and water in transit.
/// Immutable.
/// </summary>
public sealed class SystemState
{
    private readonly Dictionary<string, ThermalState> thermalUnits;
    private readonly Dictionary<string, PlantState> plants;
    private readonly TimeSpan periodLength;

    private SystemState(HtucModel model, Commitment commitment, ScenarioDispatch dispatch, int periods)
    {
        periodLength = model.Horizon.PeriodLength;
        thermalUnits = model.ThermalUnits.ToDictionary(unit => unit.Name, unit => periods == 0
            ? new ThermalState(unit.Initial, unit.InitialPowerMw, 0)
            : new ThermalState(
                Advance(unit.Initial, commitment[unit].IsOn, periods),
                commitment[unit].IsOn[periods - 1] ? dispatch[unit].PowerMw[periods - 1] : 0,
                dispatch[unit].ReserveMw.ElementAtOrDefault(periods - 1)));
        plants = model.HydroPlants.ToDictionary(plant => plant.Name, plant => new PlantState(
            periods == 0 ? plant.Reservoir.InitialHm3 : dispatch[plant].VolumeHm3[periods - 1],
            InTransit(plant, dispatch[plant], model.Horizon, periods),
            plant.UnitGroups.ToDictionary(group => group.Name, group => Lists.Copy(group.InitialUnits.Select((initial, unit) =>
                Advance(initial, commitment.HydroPlants.Find(plant.Name)?.UnitGroups.Find(group.Name)?.Units[unit], periods))))));
    }

    /// <summary>The state once some periods of a schedule have been run.</summary>
    /// <param name="model">The model that was solved.</param>
    /// <param name="result">Its result.</param>
    /// <param name="periods">How many periods have been run; by default all.</param>
    /// <param name="scenario">The name of the scenario that came true. A result with only one needs none.</param>
    /// <exception cref="ArgumentException">
    /// The result has no schedule, no such period or scenario, or is of another model.
    /// </exception>
    public static SystemState After(HtucModel model, SolveResult result, int? periods = null, string? scenario = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(result);
        ResultChecks.RequireScheduleOf(model, result);
        if (periods < 0 || periods > result.Periods)
        {
            throw new ArgumentOutOfRangeException(nameof(periods), $"The schedule has {result.Periods} periods, not {periods}.");
        }

        var dispatch = scenario is not null ? result.Dispatches.Find(scenario) : result.Dispatches is [var only] ? only : null;
        return dispatch is not null
            ? new SystemState(model, result.Commitment!, dispatch, periods ?? result.Periods)
            : throw new ArgumentException(
                $"Name the scenario that came true: one of the result's {result.Dispatches.Count}, such as "
                + $"{Quote(result.Dispatches[0].Name)}.", nameof(scenario));
    }

    /// <summary>
    /// A variant of a model that begins in this state. Components are matched by name, and one that is new keeps its own state.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The model has another period length, or none of this state's units and plants.
    /// </exception>
    /// <exception cref="ModelException">
    /// The model demands what this state rules out, such as an outage of a unit held on.
    /// </exception>
    public HtucModel ApplyTo(HtucModel next)
    {
        ArgumentNullException.ThrowIfNull(next);
        if (next.Horizon.PeriodLength != periodLength)
        {
            throw new ArgumentException(
                $"The next model's periods last {Hours(next.Horizon.PeriodLength)}; expected {Hours(periodLength)}.",
                nameof(next));
        }

        return thermalUnits.Count + plants.Count == 0 || next.ThermalUnits.Any(unit => thermalUnits.ContainsKey(unit.Name))
            || next.HydroPlants.Any(plant => plants.ContainsKey(plant.Name))
            ? ApplyTo(next, hpfSource: null)
            : throw new ArgumentException("The next model has no thermal unit or hydro plant of the same name.", nameof(next));
    }

    internal HtucModel ApplyTo(HtucModel next, HtucModel? hpfSource)
    {
        var parts = next.ToBuilder()
            .Change(next.ThermalUnits.Where(unit => thermalUnits.ContainsKey(unit.Name)), unit => Start(unit, next.Horizon))
            .Change(next.HydroPlants.Where(plant => plants.ContainsKey(plant.Name)), Start).Link();
        var problems = new Problems(next.Horizon);
        ModelChecks.Check(parts, problems);

        // These were within the power limits of some period, which the next model need not have.
        problems.Found.RemoveAll(problem => problem.Field
            is nameof(ThermalUnit.InitialPowerMw) or nameof(ThermalUnit.StartupLimitMw) or nameof(ThermalUnit.ShutdownLimitMw));
        return problems.Found.Count == 0 ? new HtucModel(parts, hpfSource) : throw new ModelException(problems.Found);
    }

    // Oldest first. It reaches into the model's own past where the water travels for longer than has been run.
    private static double[] InTransit(HydroPlant plant, HydroDispatch dispatch, Horizon horizon, int periods)
    {
        var count = Math.Clamp(Arrivals.From(plant, horizon)[^1].Lag, 1, periods + (plant.PriorOutflowsM3PerS.Length ?? 1));
        return [.. Enumerable.Range(periods - count, count).Select(t =>
            t < 0 ? plant.PriorOutflowM3PerS(-t) : Math.Max(0, dispatch.TurbinedM3PerS[t] + dispatch.SpilledM3PerS[t]))];
    }

    // A unit that the formulation does not commit stays as it was.
    private UnitState Advance(UnitState initial, IReadOnlyList<bool>? isOn, int periods) =>
        Enumerable.Range(0, periods).Aggregate(initial, (state, t) => isOn is null || isOn[t] == state.IsOn
            ? state with { Duration = state.Duration + periodLength }
            : new UnitState(isOn[t], periodLength)).Capped();

    private void Start(ThermalUnit unit, Horizon horizon)
    {
        var (state, power, reserve) = thermalUnits[unit.Name];

        // A solver's excess of a millionth must not keep a unit from stopping.
        power = power - unit.ShutdownLimitMw is > 0 and < 1e-5 ? unit.ShutdownLimitMw!.Value : power;
        (unit.Initial, unit.InitialPowerMw, unit.Given) = (state, power, unit.Given with { InitialPowerMw = power });

        // Reserve counts in the shutdown limit, and an initial state has no field for it.
        if (reserve > 0 && power + reserve > unit.ShutdownLimitMw + 1e-5 && unit.Available[0] == 1)
        {
            unit.MustRun = unit.MustRun.With(horizon, ..1, 1);
        }
    }

    private void Start(HydroPlant plant)
    {
        var ((volume, outflows, groups), reservoir) = (plants[plant.Name], plant.Reservoir);
        var within = Math.Clamp(volume, reservoir.MinHm3, reservoir.MaxHm3);
        plant.Reservoir = reservoir with { InitialHm3 = Math.Abs(volume - within) < 1e-4 ? within : volume };
        plant.PriorOutflowsM3PerS = plant.Downstream is null ? plant.PriorOutflowsM3PerS : outflows;
        plant.UnitGroups = Lists.Copy(plant.UnitGroups.Select(group => groups.TryGetValue(group.Name, out var units)
            ? group.Changed(copy => (copy.InitialUnits, copy.SharedInitial) = (units, null))
            : group));
    }

    private sealed record ThermalState(UnitState State, double PowerMw, double ReserveMw);

    private sealed record PlantState(
        double VolumeHm3, double[] OutflowsM3PerS, Dictionary<string, IReadOnlyList<UnitState>> Units);
}
