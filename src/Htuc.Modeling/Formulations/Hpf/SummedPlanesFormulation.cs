using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>DF3 and SF1, Sousa (3.34): a binary for each unit, and one flow, loss and power for the group.</summary>
internal sealed class SummedPlanesFormulation : HpfFormulation
{
    public override string Name => "df3";

    public override HydroDetail Detail => HydroDetail.Units;

    public override void Formulate(PlantContext plant)
    {
        foreach (var group in plant.Groups)
        {
            var units = group.CommitEachUnit();
            for (var t = 0; t < plant.Horizon.Periods; t++)
            {
                var headSum = group.Piecewise.UsesHead() ? LinearExpression.Sum(units, on => HeadIfOn(plant, on[t], t)) : 0;
                plant.SecondStage.AddSummedPlanes(group, t, headSum);
            }
        }
    }

    // The product on·gh, exact where on is 0 or 1, Sousa (3.31).
    private static Variable HeadIfOn(PlantContext plant, Variable on, int t)
    {
        var (stage, unit, head) = (plant.SecondStage, on.Label.Owner, plant.GrossHeadM[t]);
        var (lowest, highest) = (plant.MinGrossHeadM(t), plant.MaxGrossHeadM(t));
        var product = stage.AddVariable("head_if_on", unit, t, Math.Min(0, lowest), Math.Max(0, highest));
        stage.AddScreened("head_product", unit, t,
        [
            product <= highest * on,
            product >= lowest * on,
            product <= head - lowest * (1 - on),
            product >= head - highest * (1 - on),
        ]);
        return product;
    }
}
