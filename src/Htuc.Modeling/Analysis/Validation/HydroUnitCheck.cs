using static System.FormattableString;

namespace Htuc.Modeling.Analysis;

/// <summary>The flows and powers of real and equivalent hydro units in one scenario, against the linear model.</summary>
internal sealed class HydroUnitCheck(DispatchUnderCheck subject)
{
    public void Run()
    {
        foreach (var plant in subject.Model.HydroPlants)
        {
            var (water, place) = (subject.Dispatch[plant], subject.Findings.At(plant));
            CheckSum(place, water.TurbinedM3PerS, Measure.Flow,
                [.. water.UnitGroups.Select(group => group.FlowM3PerS),
                    .. water.EquivalentUnits.Select(unit => unit.FlowM3PerS)]);
            CheckSum(place, water.PowerMw, Measure.Mw,
                [.. water.UnitGroups.Select(group => group.PowerMw), .. water.EquivalentUnits.Select(unit => unit.PowerMw)]);
            if (plant.UnitGroups.Count > 0)
            {
                CheckPlant(plant, water);
            }
        }
    }

    private static void CheckRange(Place place, double flow, double power, OperatingRange range)
    {
        var (flowName, powerName) = range == default ? ("the flow while off", "the power while off") : ("the flow", "the power");
        place.AtLeast("min_flow", flowName, flow, range.MinFlow, Measure.Flow);
        place.AtMost("max_flow", flowName, flow, range.MaxFlow, Measure.Flow);
        place.AtLeast("min_power", powerName, power, range.MinPower, Measure.Mw);
        place.AtMost("max_power", powerName, power, range.MaxPower, Measure.Mw);
    }

    private static void CheckProduction(Place place, PiecewiseHpf? curve, double flow, double power, double grossHead)
    {
        if (curve is null)
        {
            return;
        }

        var netHead = grossHead - curve.Losses.Select(line => (line.Flow * flow) + line.Constant).Append(0).Max();

        // The loss is only bounded below, so a plane that falls with the head may be met by a larger one.
        foreach (var plane in curve.Planes.Where(plane => plane.Head < 0))
        {
            netHead = Math.Min(netHead, (power - (plane.Flow * flow) - plane.Constant) / plane.Head);
        }

        var most = curve.Planes.Min(plane => (double?)((plane.Flow * flow) + (plane.Head * netHead) + plane.Constant));
        place.AtMost("production", "the power from this flow and head", power, most, Measure.Mw);
    }

    private void CheckPlant(HydroPlant plant, HydroDispatch water)
    {
        var (hpf, stated) = (subject.Model.LinearHpfOf(plant), subject.Result.Formulations[plant.Name]);

        // A formulation of the user's own may have another production function than the model's planes.
        var builtIn = HpfFormulation.FromName(stated.Formulation);
        double[] heads = [.. Enumerable.Range(0, subject.Periods).Select(t =>
            hpf.Forebay.At(water.VolumeHm3[t]) - hpf.Tailrace.At(water.TurbinedM3PerS[t] + water.SpilledM3PerS[t]))];
        if (stated.Detail == HydroDetail.Units)
        {
            foreach (var group in plant.UnitGroups)
            {
                CheckGroup(plant, group, builtIn is null ? null : hpf.Of(group), heads, builtIn == HpfFormulation.EqualFlow);
            }

            return;
        }

        foreach (var groups in plant.UnitGroups.GroupBy(group => group.Bus))
        {
            var curve = builtIn is null ? null : hpf.EquivalentUnits.First(unit => unit.Bus.Name == groups.Key.Name).Piecewise;
            var isOn = stated.Detail == HydroDetail.PlantOnOff ? subject.Commitment[plant][groups.Key].IsOn : null;
            CheckEquivalentUnit(plant, [.. groups], curve, heads, isOn);
        }
    }

    private void CheckGroup(HydroPlant plant, UnitGroup group, PiecewiseHpf? curve, double[] heads, bool equalFlows)
    {
        var (states, dispatch) = (subject.Commitment[plant][group], subject.Dispatch[plant][group]);
        var whole = subject.Findings.At(plant) with { Part = $"group '{group.Name}'" };
        CheckSum(whole, dispatch.FlowM3PerS, Measure.Flow, [.. dispatch.Units.Select(unit => unit.FlowM3PerS)]);
        CheckSum(whole, dispatch.PowerMw, Measure.Mw, [.. dispatch.Units.Select(unit => unit.PowerMw)]);
        var running = new OperatingRange(group.MinFlowM3PerS, group.MaxFlowM3PerS, group.MinPowerMw, group.MaxPowerMw);
        string[] parts = [.. Enumerable.Range(1, group.Count).Select(k => Invariant($"unit {k} of group '{group.Name}'"))];
        for (var t = 0; t < subject.Periods; t++)
        {
            ReserveCheck.CheckHeadroom(
                whole with { Period = t },
                DispatchUnderCheck.Held(dispatch.ReserveMw, t),
                dispatch.PowerMw[t],
                states.UnitsOn[t] * group.MaxPowerMw);
            double? firstFlow = null;
            for (var k = 0; k < group.Count; k++)
            {
                var place = whole with { Period = t, Part = parts[k] };
                var (isOn, flow, power) = (states.Units[k][t], dispatch.Units[k].FlowM3PerS[t], dispatch.Units[k].PowerMw[t]);
                CheckRange(place, flow, power, isOn ? running : default);
                CheckProduction(place, isOn ? curve : null, flow, power, heads[t]);
                if (isOn && equalFlows)
                {
                    place.Equal("equal_flow", "the flow", flow, firstFlow ??= flow, Measure.Flow, "the first running unit's");
                }
            }
        }
    }

    /// <param name="plant">The plant.</param>
    /// <param name="groups">Its groups at one bus.</param>
    /// <param name="curve">Null if the production is not ours to check.</param>
    /// <param name="heads">The gross head by period.</param>
    /// <param name="isOn">Null if the unit has no state, and so no minimum.</param>
    private void CheckEquivalentUnit(
        HydroPlant plant, UnitGroup[] groups, PiecewiseHpf? curve, double[] heads, IReadOnlyList<bool>? isOn)
    {
        var (dispatch, part) = (subject.Dispatch[plant][groups[0].Bus], $"units at bus '{groups[0].Bus.Name}'");
        for (var t = 0; t < subject.Periods; t++)
        {
            var place = subject.Findings.At(plant, t) with { Part = part };
            var (flow, power, runs) = (dispatch.FlowM3PerS[t], dispatch.PowerMw[t], isOn?[t] ?? true);
            var range = !runs ? default : new OperatingRange(
                isOn is null ? 0 : groups.Min(group => group.MinFlowM3PerS),
                groups.Sum(group => (group.Count - group.UnitsOut[t]) * group.MaxFlowM3PerS),
                isOn is null ? 0 : groups.Min(group => group.MinPowerMw),
                groups.Sum(group => (group.Count - group.UnitsOut[t]) * group.MaxPowerMw));
            CheckRange(place, flow, power, range);
            CheckProduction(place, runs ? curve : null, flow, power, heads[t]);
            ReserveCheck.CheckHeadroom(place, DispatchUnderCheck.Held(dispatch.ReserveMw, t), power, range.MaxPower);
        }
    }

    private void CheckSum(Place place, IReadOnlyList<double> total, Measure measure, IReadOnlyList<double>[] parts)
    {
        var what = measure == Measure.Mw ? "the power" : "the turbined flow";
        for (var t = 0; t < subject.Periods; t++)
        {
            (place with { Period = t }).Equal("unit_totals", what, total[t], parts.Sum(part => part[t]), measure, "its units'");
        }
    }

    /// <summary>The default is that of a unit that is off.</summary>
    private readonly record struct OperatingRange(double MinFlow, double MaxFlow, double MinPower, double MaxPower);
}
