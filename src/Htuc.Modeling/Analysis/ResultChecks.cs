using static Htuc.Modeling.Wording;

namespace Htuc.Modeling.Analysis;

/// <summary>Refuses a result whose shape is not a model's, before a study indexes into it.</summary>
internal static class ResultChecks
{
    public static void RequireScheduleOf(HtucModel model, SolveResult result)
    {
        if (!result.HasSchedule)
        {
            throw new ArgumentException($"The result has no schedule: its status is {result.Status}.", nameof(result));
        }

        var periods = model.Horizon.Periods;
        var misfit = result.Periods != periods || result.PeriodLength != model.Horizon.PeriodLength
            ? "horizon"
            : result.Dispatches.SelectMany(Misfits).Select(component => $"{component.Kind} {Quote(component.Name)}")
                .FirstOrDefault();
        if (misfit is not null)
        {
            throw new ArgumentException($"The result is not one of this model: they differ in the {misfit}.", nameof(result));
        }

        IEnumerable<Component> Misfits(ScenarioDispatch dispatch) => model.ThermalUnits
            .Where(unit => !Spans(dispatch.ThermalUnits.Find(unit.Name)?.PowerMw)
                || !Spans(result.Commitment.ThermalUnits.Find(unit.Name)?.IsOn))
            .Concat<Component>(model.HydroPlants.Where(plant => !Fits(plant, dispatch.HydroPlants.Find(plant.Name))));

        bool Fits(HydroPlant plant, HydroDispatch? own) =>
            own is not null && Spans(own.VolumeHm3) && Spans(own.TurbinedM3PerS) && Spans(own.SpilledM3PerS) && Spans(own.PowerMw)
            && plant.UnitGroups.All(group => own.UnitGroups.Count > 0
                ? FitsUnits(group, own.UnitGroups.Find(group.Name),
                    result.Commitment.HydroPlants.Find(plant.Name)?.UnitGroups.Find(group.Name))
                : own.EquivalentUnits.Find(group.Bus.Name) is { } unit && Spans(unit.FlowM3PerS) && Spans(unit.PowerMw));

        bool FitsUnits(UnitGroup group, UnitGroupDispatch? dispatch, UnitGroupCommitment? states) =>
            dispatch?.Units.Count == group.Count && states?.Units.Count == group.Count
            && dispatch.Units.All(unit => Spans(unit.FlowM3PerS)) && states.Units.All(Spans);

        bool Spans<T>(IReadOnlyList<T>? series) => series?.Count == periods;
    }
}
