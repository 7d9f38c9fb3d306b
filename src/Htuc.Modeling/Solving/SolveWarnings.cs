using Htuc.Modeling.Hydraulics;
using static System.FormattableString;

namespace Htuc.Modeling;

/// <summary>What a user should know before acting on a schedule.</summary>
internal static class SolveWarnings
{
    private const double LargeImmediateGap = 0.05;

    public static IEnumerable<string> Of(HtucModel model, SolveResult result)
    {
        if (!result.HasSchedule)
        {
            yield break;
        }

        if (result.ImmediateGap > LargeImmediateGap && result.Gap < LargeImmediateGap)
        {
            yield return Invariant(
                $"The gap is {result.Gap:0.####%} of the total cost, but {result.ImmediateGap:0.#%} of the immediate cost. ")
                + "To hold the day's own cost to a gap, ask for an immediate gap.";
        }

        var water = WaterBounds.Of(model);
        foreach (var plant in model.HydroPlants.Where(water.IsSpillCapped))
        {
            var cap = water.SpillLimit(plant)!.Value;
            if (cap > 0 && result.Dispatches.Any(dispatch => dispatch[plant].SpilledM3PerS.Max() > cap * (1 - 1e-6)))
            {
                yield return Invariant(
                    $"'{plant.Name}' spills {cap:0.#} m³/s, the most allowed to a plant with no spill limit of its own. ")
                    + "Give it a limit if it can spill more.";
            }
        }
    }
}
