namespace Htuc.Modeling.Analysis;

/// <summary>Compares the costs, totals and gaps that a result states with those recomputed from its schedule.</summary>
internal static class CostCheck
{
    /// <summary>Whether the model has rules or formulations of the user's own, whose costs can only be taken as stated.</summary>
    public static bool HasOwnCode(HtucModel model) => model.Rules.Count > 0
        || model.HydroPlants.Select(model.FormulationOf).Any(own => HpfFormulation.FromName(own.Name) != own);

    public static void OfScenario(Findings findings, ScenarioCosts stated, ScenarioCosts right)
    {
        var (place, money) = (findings.At(), Money(Size(right), 0));
        place.Equal("variable_cost", "the variable cost", stated.Variable, right.Variable, money);
        place.Equal("deficit_cost", "the cost of deficit", stated.Deficit, right.Deficit, money);
        place.Equal("overload_cost", "the cost of overloads", stated.Overload, right.Overload, money);
        place.Equal("shortfall_cost", "the cost of reserve shortfalls", stated.ReserveShortfall, right.ReserveShortfall, money);
        place.Equal("rule_cost", "the cost of rules", stated.Rules, right.Rules, money);
        place.Equal("future_cost", "the future cost", stated.Future, right.Future, Money(Size(right), right.Future));
    }

    public static void OfTotals(Findings findings, SolveResult result, FirstStageCosts first, List<ScenarioDispatch> dispatches)
    {
        var (place, stated) = (findings.At(), result.FirstStageCosts ?? new());
        var immediate = first.Total + dispatches.Sum(dispatch => dispatch.Probability * dispatch.Costs.Immediate);
        var future = dispatches.Sum(dispatch => dispatch.Probability * dispatch.Costs.Future);
        var size = Math.Abs(first.Total) + dispatches.Sum(dispatch => dispatch.Probability * Size(dispatch.Costs));
        var (money, withFuture) = (Money(size, 0), Money(size, future));
        place.Equal("fixed_cost", "the fixed cost", stated.Fixed, first.Fixed, money);
        place.Equal("startup_cost", "the cost of starts", stated.Startup, first.Startup, money);
        place.Equal("shutdown_cost", "the cost of stops", stated.Shutdown, first.Shutdown, money);
        place.Equal("rule_cost", "the first-stage cost of rules", stated.Rules, first.Rules, money);
        place.Equal("immediate_cost", "the immediate cost", result.ImmediateCost ?? double.NaN, immediate, money);
        place.Equal("future_cost", "the expected future cost", result.FutureCost ?? double.NaN, future, withFuture);
        place.Equal("expected_cost", "the expected cost", result.ExpectedCost ?? double.NaN, immediate + future, withFuture);

        var objective = immediate + future;
        if (result.RiskAversion is { } risk)
        {
            objective = ((1 - risk.Weight) * objective)
                + (risk.Weight * (first.Total + MeanOfWorst(dispatches, 1 - risk.CvarLevel)));
        }

        place.Equal("objective", "the objective", result.Objective ?? double.NaN, objective, withFuture);
        place.AtMost("lower_bound", "the lower bound", result.LowerBound ?? objective, objective, withFuture);
        CheckGap(place, "the gap", result.Gap, result.Objective - result.LowerBound, result.Objective);
        CheckGap(place, "the immediate gap", result.ImmediateGap, result.Objective - result.LowerBound, result.ImmediateCost);
        CheckEnergy(place, result);
    }

    // A future cost can be a thousand times the rest, and must not hide an error in it.
    private static Measure Money(double immediate, double future) =>
        new("", 0.01 + (1e-6 * immediate) + (1e-9 * Math.Abs(future)), 0);

    private static double Size(ScenarioCosts costs) =>
        Math.Abs(costs.Variable) + costs.Deficit + costs.Overload + costs.ReserveShortfall + Math.Abs(costs.Rules);

    // The CVaR: the mean cost over the dearest share of the probability.
    private static double MeanOfWorst(List<ScenarioDispatch> dispatches, double share)
    {
        var (taken, sum) = (0.0, 0.0);
        foreach (var dispatch in dispatches.OrderByDescending(dispatch => dispatch.Costs.Total))
        {
            var part = Math.Clamp(share - taken, 0, dispatch.Probability);
            (taken, sum) = (taken + part, sum + (part * dispatch.Costs.Total));
        }

        return sum / taken;
    }

    private static void CheckGap(Place place, string what, double? stated, double? difference, double? scale)
    {
        var right = difference <= 0 ? 0 : difference / Math.Abs(scale ?? 0);
        if (stated is { } gap && right is { } proved && double.IsFinite(proved))
        {
            place.Equal("gap", what, gap, proved, Measure.Ratio);
        }
        else if (stated is not null)
        {
            place.Report("gap", $"{what} does not follow from its bounds", Math.Abs(stated.Value));
        }
    }

    private static void CheckEnergy(Place place, SolveResult result)
    {
        var (stated, right) = (result.ExpectedEnergy!, EnergyTotals.Expected(result.Dispatches, result.PeriodLength.TotalHours));
        place.Equal("energy", "the thermal energy", stated.ThermalMwh, right.ThermalMwh, Measure.Mwh);
        place.Equal("energy", "the hydro energy", stated.HydroMwh, right.HydroMwh, Measure.Mwh);
        place.Equal("energy", "the wind energy", stated.WindMwh, right.WindMwh, Measure.Mwh);
        place.Equal("energy", "the curtailed energy", stated.CurtailedMwh, right.CurtailedMwh, Measure.Mwh);
        place.Equal("energy", "the energy not served", stated.DeficitMwh, right.DeficitMwh, Measure.Mwh);
    }
}
