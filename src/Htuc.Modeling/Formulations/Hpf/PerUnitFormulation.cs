using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>DF1, Sousa (3.21–3.26): each unit has its own flow, loss and planes.</summary>
internal class PerUnitFormulation : HpfFormulation
{
    public override string Name => "df1";

    public override HydroDetail Detail => HydroDetail.Units;

    public override void Formulate(PlantContext plant)
    {
        foreach (var group in plant.Groups)
        {
            var states = group.CommitEachUnit();
            var units = states.Select(on => on.Select((z, t) => AddUnit(plant, group, z, t)).ToList()).ToList();
            foreach (var (j, unit) in units.Index())
            {
                group.ReportUnit(j, unit.Select(output => output.Flow), unit.Select(output => output.Power));
            }

            for (var t = 0; t < plant.Horizon.Periods; t++)
            {
                plant.SecondStage.Add("group_flow", group, t, group.FlowM3PerS[t] == LinearExpression.Sum(units, u => u[t].Flow));
                plant.SecondStage.Add("group_power", group, t, group.PowerMw[t] == LinearExpression.Sum(units, u => u[t].Power));
                ShareFlow(plant.SecondStage, group, t, [.. states.Zip(units, (on, unit) => (on[t], unit[t].Flow))]);
            }
        }
    }

    /// <summary>Says how a period's flow may be shared among the units. Here it is free.</summary>
    protected virtual void ShareFlow(Stage stage, GroupVariables group, int t, IReadOnlyList<(Variable On, Variable Flow)> units)
    {
    }

    private static (Variable Flow, Variable Power) AddUnit(PlantContext plant, GroupVariables group, Variable on, int t)
    {
        var (stage, unit, turbine) = (plant.SecondStage, on.Label.Owner!, group.Group.Turbine);
        var flow = stage.AddVariable("flow", unit, t, 0, turbine.MaxFlowM3PerS);
        var power = stage.AddVariable("power", unit, t, 0, turbine.MaxPowerMw);
        stage.Add("min_flow", unit, t, flow >= turbine.MinFlowM3PerS * on);
        stage.Add("max_flow", unit, t, flow <= turbine.MaxFlowM3PerS * on);
        stage.Add("min_power", unit, t, power >= turbine.MinPowerMw * on);
        stage.Add("max_power", unit, t, power <= turbine.MaxPowerMw * on);

        // An idle unit's plane would read 0 ≤ head·h + constant, which is often false, so it is lifted by just enough.
        var netHead = plant.GrossHeadM[t] - stage.AddLoss(unit, t, group.Piecewise, flow, on, turbine.MinFlowM3PerS);
        var (lowest, highest) = (plant.MinGrossHeadM(t), plant.MaxGrossHeadM(t));
        double Lift(PowerPlane plane) => Math.Max(0, -plane.Constant - plane.Head * (plane.Head > 0 ? lowest : highest));
        stage.AddScreened("production", unit, t, group.Piecewise.Planes.Select(plane =>
            power <= plane.Flow * flow + plane.Head * netHead + plane.Constant + Lift(plane) * (1 - on)));
        return (flow, power);
    }
}
