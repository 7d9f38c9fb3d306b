using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Analysis;

/// <summary>Holds one plant's dispatches against its physics and its linear model. Not thread-safe.</summary>
internal sealed class PlantAuditor(LinearHpf linear)
{
    private readonly NonlinearHpf physics = new(linear.Plant);
    private readonly Dictionary<(EquivalentUnit Unit, int Period), UnitLoading> loadings = [];

    public IEnumerable<PeriodAudit> Audit(ScenarioDispatch scenario, Commitment? commitment)
    {
        var dispatch = scenario[linear.Plant];
        for (var t = 0; t < dispatch.PowerMw.Count; t++)
        {
            var (volume, outflow) = (dispatch.VolumeHm3[t], dispatch.TurbinedM3PerS[t] + dispatch.SpilledM3PerS[t]);
            var heads = (linear.GrossHeadM(volume, outflow), physics.GrossHeadM(volume, outflow));
            var parts = dispatch.UnitGroups.Count > 0
                ? RunningUnits(dispatch, commitment![linear.Plant], t, heads).ToList()
                : EquivalentUnits(dispatch, t, heads).ToList();
            yield return new PeriodAudit(scenario.Name, scenario.Probability, t)
            {
                ScheduledMw = dispatch.PowerMw[t],
                CurveMw = parts.Sum(part => part.CurveMw),
                PhysicalMw = parts.Sum(part => part.PhysicalMw),
                IsDeliverable = parts.TrueForAll(part => part.IsDeliverable),
            };
        }
    }

    private IEnumerable<Part> RunningUnits(
        HydroDispatch dispatch, PlantCommitment states, int t, (double Linear, double Real) head) =>
        from units in linear.Plant.UnitGroups
        from unit in Enumerable.Range(0, units.Count)
        where states[units].Units[unit][t]
        let flow = dispatch[units].Units[unit].FlowM3PerS[t]
        select new Part(
            Math.Clamp(linear.UnitPowerMw(units, flow, head.Linear), 0, units.MaxPowerMw),
            Math.Min(NonlinearHpf.UnitPowerMw(units, flow, head.Real), units.MaxPowerMw),
            IsDeliverable: true);

    private IEnumerable<Part> EquivalentUnits(HydroDispatch dispatch, int t, (double Linear, double Real) head)
    {
        foreach (var unit in linear.EquivalentUnits)
        {
            var (flow, power) = (dispatch[unit.Bus].FlowM3PerS[t], dispatch[unit.Bus].PowerMw[t]);
            var key = (unit, Period: unit.Groups.All(group => group.UnitsOut.IsConstant) ? 0 : t);
            var loading = loadings.GetValueOrDefault(key) ?? (loadings[key] = new UnitLoading(unit.Groups, t));
            var most = unit.Groups.Sum(group => group.UnitsInService(t) * group.MaxPowerMw);
            yield return new Part(
                Math.Clamp(unit.Piecewise.CurveAt(flow, head.Linear), 0, most),
                loading.BestPower(flow, head.Real),
                loading.CanRun(flow, power));
        }
    }

    private readonly record struct Part(double CurveMw, double PhysicalMw, bool IsDeliverable);
}
