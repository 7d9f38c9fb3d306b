using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>A thermal unit's decisions, by period.</summary>
internal sealed class ThermalVariables
{
    public ThermalVariables(Draft draft, ThermalUnit unit)
    {
        Unit = unit;
        On = draft.ByPeriod(t => draft.First.AddBinary("on", unit, t));
        Switching = new Switching(draft, unit, On, [unit.Initial], unit.MinUpTime, unit.MinDownTime);
        HoldsReserve = draft.HoldsReserve(unit.Bus);
        Reserve =
            draft.ByPeriod(t => HoldsReserve ? draft.Second.AddVariable("reserve", unit, t, 0, Range(t)) : LinearExpression.Zero);
        if (draft.TightRows)
        {
            AboveMinimum =
                draft.ByPeriod<LinearExpression>(t => draft.Second.AddVariable("power_above_min", unit, t, 0, Range(t)));
            Power = draft.ByPeriod(t => unit.MinPowerMw[t] * On[t] + AboveMinimum[t]);
        }
        else
        {
            Power = draft.ByPeriod<LinearExpression>(t =>
                draft.Second.AddVariable("power", unit, t, Math.Min(0, unit.MinPowerMw[t]), Math.Max(0, unit.MaxPowerMw[t])));
            AboveMinimum = draft.ByPeriod(t => Power[t] - unit.MinPowerMw[t] * On[t]);
        }

        double Range(int t) => unit.MaxPowerMw[t] - unit.MinPowerMw[t];
    }

    public ThermalUnit Unit { get; }

    public Variable[] On { get; }

    public Switching Switching { get; }

    public LinearExpression[] Power { get; }

    public LinearExpression[] AboveMinimum { get; }

    public LinearExpression[] Reserve { get; }

    public bool HoldsReserve { get; }

    /// <summary>Adds a unit with all of its constraints and costs.</summary>
    public static ThermalVariables Add(Draft draft, ThermalUnit unit)
    {
        var variables = new ThermalVariables(draft, unit);
        var limits = new RampLimits(unit, draft.Hours);
        for (var t = 0; t < draft.Periods; t++)
        {
            if (unit.MustRun[t] != 0)
            {
                draft.First.Add("must_run", unit, t, variables.On[t] >= 1);
            }

            if (unit.Available[t] == 0)
            {
                draft.First.Add("availability", unit, t, variables.On[t] <= 0);
            }
        }

        draft.Fix(unit, variables.On, draft.Fixed?.ThermalUnits.Find(unit.Name)?.IsOn);
        if (draft.TightRows)
        {
            new TightThermalRows(draft, variables, limits).Add();
        }
        else
        {
            PrintedThermalRows.Add(draft, variables, limits);
        }

        RunningCosts.Add(draft, variables, limits);
        SwitchingCosts.Add(draft, variables);
        return variables;
    }
}
