using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>DF3 over the number n of running units. It has no symmetry, and one product n·gh for the whole group.</summary>
internal sealed class UnitCountFormulation : HpfFormulation
{
    public override string Name => "count";

    public override HydroDetail Detail => HydroDetail.Units;

    public override void Formulate(PlantContext plant)
    {
        foreach (var group in plant.Groups)
        {
            var atLeast = group.CommitCount();
            for (var t = 0; t < plant.Horizon.Periods; t++)
            {
                var headSum = group.Piecewise.UsesHead() ? HeadSum(plant, group, [.. atLeast.Select(row => row[t])], t) : 0;
                plant.SecondStage.AddSummedPlanes(group, t, headSum);
            }
        }
    }

    // For every k, n·gh = k·gh + (n − k)·gh, and the last term is bounded by the highest or lowest head that n units can
    // have. The row with k = n is exact. Heads count from the highest, which keeps the rows' numbers small.
    private static LinearExpression HeadSum(PlantContext plant, GroupVariables group, Variable[] atLeast, int t)
    {
        var (unit, top, spillEffect) = (group.Group, plant.MaxGrossHeadM(t), plant.Hpf.Tailrace.Slope);
        var otherFlow = plant.Plant.UnitGroups.Where(other => other != unit).Sum(other => other.Count * other.MaxFlowM3PerS);
        var counts = Enumerable.Range(0, unit.Count + 1).ToList();
        var highest = counts.ConvertAll(n => plant.MaxGrossHeadM(t, n * unit.MinFlowM3PerS) - top);
        var lowest = Lowest(plant.MaxSpillM3PerS(t));
        var head = plant.GrossHeadM[t] - top;
        var product = plant.SecondStage.AddVariable("head_sum", group, t, unit.Count * (lowest.Min() - 1), 0);

        var rows = counts.Select(k => product <= k * head + Excess(k, above: highest, below: lowest));
        if (spillEffect > 0)
        {
            // Spill only lowers the head, and the head without it has a far narrower range: these rows bind between counts.
            var unspilled = head + spillEffect * plant.SpilledM3PerS[t];
            var lowestUnspilled = Lowest(0);
            var highestUnspilled = counts.ConvertAll(n => highest[n] + spillEffect * Math.Max(0, ForcedSpill(n)));
            rows =
                rows.Concat(counts.Skip(1).Select(k => product <= k * unspilled + Excess(k, highestUnspilled, lowestUnspilled)));
        }

        if (group.Piecewise.FallsWithHead())
        {
            rows = rows.Concat(counts.Select(k => product >= k * head + Excess(k, above: lowest, below: highest)));
        }

        plant.SecondStage.AddScreened("head_product", group, t, rows);
        return product + top * group.UnitsOn[t];

        List<double> Lowest(double spill) =>
            counts.ConvertAll(n => plant.MinGrossHeadM(t, n * unit.MaxFlowM3PerS + otherFlow + spill) - top);

        double ForcedSpill(int n) => plant.MinOutflowM3PerS(t) - n * unit.MinFlowM3PerS;

        // Any function of n is linear in the ordered binaries.
        LinearExpression Excess(int k, List<double> above, List<double> below)
        {
            double At(int n) => (n - k) * (n > k ? above[n] : below[n]);
            return At(0) + LinearExpression.Sum(atLeast.Select((binary, j) => (At(j + 1) - At(j)) * binary));
        }
    }
}
