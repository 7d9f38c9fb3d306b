using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>The loss lines and power planes that the built-in formulations share.</summary>
internal static class PlaneRows
{
    public static bool UsesHead(this PiecewiseHpf hpf) => hpf.Planes.Any(plane => plane.Head != 0);

    public static bool FallsWithHead(this PiecewiseHpf hpf) => hpf.Planes.Any(plane => plane.Head < 0);

    /// <summary>The head loss summed over the running units, Sousa (3.24).</summary>
    /// <param name="stage">The second stage.</param>
    /// <param name="owner">Whose loss it is.</param>
    /// <param name="t">The period.</param>
    /// <param name="hpf">The loss lines.</param>
    /// <param name="flow">The flow of the running units.</param>
    /// <param name="running">How many run.</param>
    /// <param name="leastFlow">The least flow of one running unit.</param>
    public static LinearExpression AddLoss(
        this Stage stage, object owner, int t, PiecewiseHpf hpf, LinearExpression flow, LinearExpression running,
            double leastFlow)
    {
        var lines = hpf.Losses.Select(line => line.Flow * flow + line.Constant * running);
        if (!hpf.FallsWithHead())
        {
            // More loss never helps, so a lone line that stays above zero is the loss itself.
            if (!hpf.UsesHead() || hpf.Losses.Count == 0)
            {
                return LinearExpression.Zero;
            }

            if (hpf.Losses is [{ Flow: >= 0 } only] && only.Flow * leastFlow + only.Constant >= 0)
            {
                return lines.Single();
            }
        }

        var loss = stage.AddVariable("head_loss", owner, t);
        stage.AddScreened("loss_line", owner, t, lines.Select(line => loss >= line));
        return loss;
    }

    /// <summary>The planes summed over a group's running units, Sousa (3.34), given the sum of their gross heads.</summary>
    public static void AddSummedPlanes(this Stage stage, GroupVariables group, int t, LinearExpression headSum)
    {
        var (flow, power, running) = (group.FlowM3PerS[t], group.PowerMw[t], group.UnitsOn[t]);
        var loss = stage.AddLoss(group, t, group.Piecewise, flow, running, group.Group.MinFlowM3PerS);
        stage.AddScreened("production", group, t, group.Piecewise.Planes.Select(plane =>
            power <= plane.Flow * flow + plane.Head * (headSum - loss) + plane.Constant * running));
    }

    /// <summary>The planes of each equivalent unit, Sousa (3.35) and (3.36).</summary>
    public static void AddEquivalentPlanes(this PlantContext plant)
    {
        foreach (var unit in plant.EquivalentUnits)
        {
            for (var t = 0; t < plant.Horizon.Periods; t++)
            {
                var (flow, power) = (unit.FlowM3PerS[t], unit.PowerMw[t]);
                var netHead = plant.GrossHeadM[t] - plant.SecondStage.AddLoss(unit, t, unit.Piecewise, flow, 1, 0);
                plant.SecondStage.AddScreened("production", unit, t, unit.Piecewise.Planes.Select(plane =>
                    power <= plane.Flow * flow + plane.Head * netHead + plane.Constant));
            }
        }
    }
}
