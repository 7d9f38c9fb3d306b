using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>A zone's need for spinning reserve, met from thermal reserve and the headroom of running hydro units.</summary>
internal sealed class ReserveVariables
{
    public ReserveVariables(
        Draft draft, ReserveZone zone, IEnumerable<ThermalVariables> thermal, IEnumerable<TurbineVariables> hydro)
    {
        var buses = zone.Buses.ToHashSet();
        bool Counts(Bus bus) => buses.Count == 0 || buses.Contains(bus);
        var (units, turbines) =
            (thermal.Where(unit => Counts(unit.Unit.Bus)).ToList(), hydro.Where(unit => Counts(unit.Bus)).ToList());
        Zone = zone;
        Shortfall = draft.ByPeriod(t =>
            zone.ShortfallCostPerMwh is null ? LinearExpression.Zero : draft.Second.AddVariable("reserve_shortfall", zone, t));
        draft.Second.AddCost(draft.Hours * (zone.ShortfallCostPerMwh ?? 0) * LinearExpression.Sum(Shortfall));
        Rows = draft.ByPeriod(t => draft.Second.Add(new Label("reserve_requirement", zone, t),
            LinearExpression.Sum(units, unit => unit.Reserve[t])
            + LinearExpression.Sum(turbines, unit => unit.CapacityMw(t) - unit.PowerMw[t])
            + Shortfall[t] >= zone.RequirementMw[t]));
    }

    public ReserveZone Zone { get; }

    public LinearExpression[] Shortfall { get; }

    public int[] Rows { get; }
}
