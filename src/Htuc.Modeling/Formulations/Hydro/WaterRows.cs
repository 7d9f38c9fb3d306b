using Htuc.Modeling.Algebra;
using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Formulations;

/// <summary>The water balance of the cascades, and the limits on storing and releasing.</summary>
internal static class WaterRows
{
    /// <returns>The numbers of the plant's balance rows, by period.</returns>
    public static int[] Add(Draft draft, PlantContext context, IReadOnlyDictionary<HydroPlant, PlantContext> plants)
    {
        var (stage, plant, volume, reservoir) = (draft.Second, context.Plant, context.VolumeHm3, context.Plant.Reservoir);
        var hm3PerFlow = 0.0036 * draft.Hours;
        if (reservoir.MinFinalHm3 is { } target)
        {
            stage.Add("final_volume", plant, draft.Periods - 1, volume[^1] >= target);
        }

        return draft.ByPeriod(t =>
        {
            // Sousa (3.12) and (3.13).
            stage.Add("min_volume", plant, t, volume[t] >= reservoir.MinHm3);
            stage.Add("max_volume", plant, t, volume[t] <= reservoir.MaxHm3);
            AddReleaseLimits(draft, context, t);

            // Sousa (3.11).
            var inflow = draft.Uncertain("inflow", plant, t, scenario => scenario.InflowM3PerS(plant)[t]);
            var arrivals = LinearExpression.Sum(draft.Model.UpstreamOf(plant), above => Arriving(draft, plants[above], t));
            var before = t == 0 ? reservoir.InitialHm3 : volume[t - 1];
            return stage.Add(new Label("water_balance", plant, t),
                volume[t] == before + hm3PerFlow * (inflow + arrivals - Outflow(context, t)));
        });
    }

    private static LinearExpression Outflow(PlantContext plant, int t) => plant.TurbinedM3PerS[t] + plant.SpilledM3PerS[t];

    private static LinearExpression Arriving(Draft draft, PlantContext above, int t) => LinearExpression.Sum(
        Arrivals.From(above.Plant, draft.Model.Horizon),
        part => part.Share * (part.Lag > t ? above.Plant.PriorOutflowM3PerS(part.Lag - t) : Outflow(above, t - part.Lag)));

    private static void AddReleaseLimits(Draft draft, PlantContext context, int t)
    {
        var plant = context.Plant;
        if (draft.Water.SpillLimit(plant) is { } limit)
        {
            draft.Second.Add("spill_limit", plant, t, context.SpilledM3PerS[t] <= limit);
        }

        if (plant.MinOutflowM3PerS?[t] is > 0 and var least)
        {
            draft.Second.Add("min_outflow", plant, t, Outflow(context, t) >= least);
        }

        if (plant.MaxOutflowM3PerS?[t] is { } most)
        {
            draft.Second.Add("max_outflow", plant, t, Outflow(context, t) <= most);
        }
    }
}
