using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>What a thermal unit's starts and stops cost.</summary>
internal static class SwitchingCosts
{
    public static void Add(Draft draft, ThermalVariables variables)
    {
        var (unit, switching) = (variables.Unit, variables.Switching);
        var coldest = unit.StartupCosts.Count > 0 ? unit.StartupCosts[^1].Cost : 0;
        draft.First.AddCost(
            coldest * LinearExpression.Sum(switching.Starts) + unit.ShutdownCost * LinearExpression.Sum(switching.Stops));
        if (unit.StartupCosts.Count > 1)
        {
            AddWarmStarts(draft, unit, switching, coldest);
        }
    }

    /// <summary>What a start costs in a period, after a stop in another; −1 for a unit that has been off all along.</summary>
    public static double StartupCost(ThermalUnit unit, Horizon horizon, int stop, int start)
    {
        var (periodsOff, offBefore) = stop < 0 ? (start, unit.Initial.Duration) : (start - stop, TimeSpan.Zero);
        return unit.StartupCosts
            .Where((tier, k) => k == 0 || horizon.PeriodsCovering(tier.OfflineAtLeast - offBefore) <= periodsOff)
            .LastOrDefault().Cost;
    }

    // Knueven, Ostrowski and Watson (2020), "A novel matching formulation for startup costs": a start that is matched with
    // a recent stop saves on the coldest cost.
    private static void AddWarmStarts(Draft draft, ThermalUnit unit, Switching switching, double coldest)
    {
        var byStart = draft.ByPeriod(_ => new List<Variable>());
        for (var stop = unit.Initial.IsOn ? 0 : -1; stop < draft.Periods; stop++)
        {
            var matches = new List<Variable>();
            for (var start = stop < 0 ? 0 : stop + switching.DownPeriods; start < draft.Periods; start++)
            {
                var saving = coldest - StartupCost(unit, draft.Model.Horizon, stop, start);
                if (saving <= 0)
                {
                    break;
                }

                matches.Add(
                    draft.Program.NewVariable(new("warm_start", unit, start, start - stop - 1), VariableKind.FirstStage, 0, 1));
                byStart[start].Add(matches[^1]);
                draft.First.AddCost(-saving * matches[^1]);
            }

            if (matches.Count > 0)
            {
                var stops = stop < 0 ? 1 : switching.Stops[stop];
                draft.First.Add("warm_start_after_stop", unit, stop < 0 ? null : stop, LinearExpression.Sum(matches) <= stops);
            }
        }

        foreach (var (start, matches) in byStart.Index().Where(pair => pair.Item.Count > 0))
        {
            draft.First.Add("warm_start_is_start", unit, start, LinearExpression.Sum(matches) <= switching.Starts[start]);
        }
    }
}
