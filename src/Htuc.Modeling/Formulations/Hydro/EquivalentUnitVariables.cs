using Htuc.Modeling.Algebra;
using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Formulations;

/// <summary>The variables of all of a plant's units at one bus, taken as a single unit. Its limits are already stated.</summary>
public sealed class EquivalentUnitVariables : TurbineVariables
{
    internal EquivalentUnitVariables(Draft draft, LinearHpf hpf, EquivalentUnit unit, HydroDetail detail)
        : base(draft, hpf.EquivalentUnits.Count > 1 ? $"{hpf.Plant.Name}/{unit.Bus.Name}" : hpf.Plant.Name, unit.Groups)
    {
        (Unit, HasState) = (unit, detail == HydroDetail.PlantOnOff);
        On = draft.ByPeriod<LinearExpression>(t => HasState ? draft.First.AddBinary("on", this, t) : (LinearExpression)1);
        for (var t = 0; t < draft.Periods; t++)
        {
            // Sousa (3.35) and (3.36).
            draft.Second.Add("max_flow", this, t,
                FlowM3PerS[t] <= unit.Groups.Sum(g => g.UnitsInService(t) * g.MaxFlowM3PerS) * On[t]);
            draft.Second.Add("max_power", this, t, PowerMw[t] <= CapacityMw(t));
            if (HasState)
            {
                AddMinimums(t);
            }
        }

        if (HasState)
        {
            draft.Fix(this, On, draft.Fixed?.HydroPlants.Find(hpf.Plant.Name)?.EquivalentUnits.Find(unit.Bus.Name)?.IsOn);
        }
    }

    /// <summary>The equivalent unit.</summary>
    public EquivalentUnit Unit { get; }

    /// <summary>Whether it runs: a binary under <see cref="HydroDetail.PlantOnOff"/>, and otherwise the constant 1.</summary>
    public IReadOnlyList<LinearExpression> On { get; }

    /// <inheritdoc/>
    public override PiecewiseHpf Piecewise => Unit.Piecewise;

    internal bool HasState { get; }

    internal override LinearExpression CapacityMw(int t) =>
        Unit.Groups.Sum(group => group.UnitsInService(t) * group.MaxPowerMw) * On[t];

    private void AddMinimums(int t)
    {
        Draft.Program.MarkAsCount(On[t]);
        var inService = Unit.Groups.Where(group => group.UnitsInService(t) > 0).ToList();
        if (inService.Count == 0)
        {
            Draft.First.Add("units_out", this, t, On[t] <= 0);
            return;
        }

        Draft.Second.Add("min_flow", this, t, FlowM3PerS[t] >= inService.Min(group => group.MinFlowM3PerS) * On[t]);
        Draft.Second.Add("min_power", this, t, PowerMw[t] >= inService.Min(group => group.MinPowerMw) * On[t]);
    }
}
