using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>
/// The future cost, Sousa (3.9), as its change from the cost at the initial volumes: that keeps its rows small.
/// </summary>
internal static class FutureCostRows
{
    public static void Add(Draft draft, FutureCostFunction function, IReadOnlyDictionary<HydroPlant, PlantContext> plants)
    {
        var highest = function.Cuts.Index().MaxBy(cut => cut.Item.CostAt(Initial)).Index;
        var level = function.Cuts[highest].CostAt(Initial);
        var change = function.Cuts.Count == 1
            ? ChangeUnder(function.Cuts[0])
            : draft.Second.AddVariable("future_cost_change", null, null, null);
        for (var k = 0; function.Cuts.Count > 1 && k < function.Cuts.Count; k++)
        {
            draft.Second.Add(new Label("future_cost", Index: k), change >= ChangeUnder(function.Cuts[k]), isLazy: k != highest);
        }

        draft.Program.TerminalCost = level + change;
        draft.Second.AddCost(draft.Program.TerminalCost);

        LinearExpression ChangeUnder(FutureCostCut cut) => cut.CostAt(Initial) - level
            - LinearExpression.Sum(cut.WaterValuesPerHm3, pair =>
                pair.Value * (plants[pair.Key].VolumeHm3[^1] - Initial(pair.Key)));
    }

    private static double Initial(HydroPlant plant) => plant.Reservoir.InitialHm3;
}
