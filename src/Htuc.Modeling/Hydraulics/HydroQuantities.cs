namespace Htuc.Modeling.Hydraulics;

/// <summary>Quantities that follow directly from the hydro components.</summary>
internal static class HydroQuantities
{
    /// <summary>The most that all the units together can turbine, in m³/s.</summary>
    public static double TurbineFlow(this HydroPlant plant) => plant.UnitGroups.Sum(group => group.Count * group.MaxFlowM3PerS);

    /// <summary>The most that the units in service in a period can turbine, in m³/s.</summary>
    public static double TurbineFlow(this HydroPlant plant, int t) =>
        plant.UnitGroups.Sum(group => group.UnitsInService(t) * group.MaxFlowM3PerS);

    public static int UnitsInService(this UnitGroup group, int t) => group.Count - (int)group.UnitsOut[t];

    public static bool PowerDependsOnHead(this HydroPlant plant) => plant.UnitGroups.Count > 0 && (
        plant.UnitGroups.Any(group => group.Productivity is null || HasHeadTerm(group.Piecewise))
            || HasHeadTerm(plant.Piecewise));

    /// <summary>The head loss in m of a running unit under the linear model, Sousa (3.24).</summary>
    public static double LossAt(this IReadOnlyList<LossLine> losses, double flow)
    {
        var loss = 0.0;
        for (var k = 0; k < losses.Count; k++)
        {
            loss = Math.Max(loss, (losses[k].Flow * flow) + losses[k].Constant);
        }

        return loss;
    }

    public static double PowerAt(this PowerPlane plane, double flow, double netHead) =>
        (plane.Flow * flow) + (plane.Head * netHead) + plane.Constant;

    /// <summary>The most power in MW that the planes allow a running unit, Sousa (3.21), before its maximum power.</summary>
    public static double CurveAt(this PiecewiseHpf hpf, double flow, double grossHead)
    {
        var netHead = grossHead - hpf.Losses.LossAt(flow);
        var planes = hpf.Planes;
        var power = double.PositiveInfinity;
        for (var k = 0; k < planes.Count; k++)
        {
            power = Math.Min(power, planes[k].PowerAt(flow, netHead));
        }

        return power;
    }

    private static bool HasHeadTerm(PiecewiseHpf? hpf) => hpf is not null && hpf.Planes.Any(plane => plane.Head != 0);
}
