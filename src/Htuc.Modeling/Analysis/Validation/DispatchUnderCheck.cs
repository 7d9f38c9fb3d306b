namespace Htuc.Modeling.Analysis;

/// <summary>One scenario's dispatch, whose shape is known to fit the model, with all that its checks need.</summary>
internal sealed record DispatchUnderCheck(
    HtucModel Model, SolveResult Result, Scenario Scenario, ScenarioDispatch Dispatch, Findings Findings)
{
    public int Periods => Model.Horizon.Periods;

    public double Hours => Model.Horizon.PeriodHours;

    public Commitment Commitment => Result.Commitment!;

    /// <summary>A reserve series is left empty where none is held.</summary>
    public static double Held(IReadOnlyList<double> reserveMw, int t) => reserveMw.Count == 0 ? 0 : reserveMw[t];

    /// <summary>The power and the reserve of each thermal unit, hydro unit group and equivalent unit, with its bus.</summary>
    public IEnumerable<(Bus Bus, IReadOnlyList<double> PowerMw, IReadOnlyList<double> ReserveMw)> Generators()
    {
        foreach (var unit in Model.ThermalUnits)
        {
            yield return (unit.Bus, Dispatch[unit].PowerMw, Dispatch[unit].ReserveMw);
        }

        foreach (var plant in Model.HydroPlants)
        {
            foreach (var group in Dispatch[plant].UnitGroups)
            {
                yield return (plant.UnitGroups.First(own => own.Name == group.Name).Bus, group.PowerMw, group.ReserveMw);
            }

            foreach (var unit in Dispatch[plant].EquivalentUnits)
            {
                yield return (plant.UnitGroups.First(own => own.Bus.Name == unit.Name).Bus, unit.PowerMw, unit.ReserveMw);
            }
        }
    }
}
