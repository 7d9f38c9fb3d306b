namespace Htuc.Modeling.Formulations;

/// <summary>Output limits and ramps over the on/off states alone, as the thesis states them.</summary>
internal static class PrintedThermalRows
{
    public static void Add(Draft draft, ThermalVariables variables, RampLimits limits)
    {
        var (stage, unit, on, power, reserve) = (draft.Second, variables.Unit, variables.On, variables.Power, variables.Reserve);
        for (var t = 0; t < draft.Periods; t++)
        {
            var wasOn = variables.Switching.Running(t - 1);
            var before = t == 0 ? unit.InitialPowerMw : power[t - 1];

            // Sousa (3.5).
            stage.Add("min_power", unit, t, power[t] >= limits.Min(t) * on[t]);
            stage.Add("max_power", unit, t, power[t] + reserve[t] <= limits.Max(t) * on[t]);

            // Sousa (3.6). The last term of each is zero unless the power can be negative.
            var (up, start) = (Math.Min(limits.Up, limits.Max(t) - limits.Min(t - 1)), limits.AtStart(t));
            if (double.IsFinite(limits.Up) || start < limits.Max(t))
            {
                stage.Add("ramp_up", unit, t, power[t] + reserve[t] - before
                    <= up * wasOn + start * (1 - wasOn) + Room(limits.Min(t - 1) + up, start) * (1 - on[t]));
            }

            var (down, stop) = (Math.Min(limits.Down, limits.Max(t - 1) - limits.Min(t)), limits.PowerBeforeStop(t - 1));
            if (double.IsFinite(limits.Down) || stop < limits.Max(t - 1))
            {
                stage.Add("ramp_down", unit, t, before - power[t]
                    <= down * on[t] + stop * (1 - on[t]) + Room(limits.Min(t) + down, stop) * (1 - wasOn));
            }

            if (variables.HoldsReserve && t + 1 < draft.Periods && limits.BeforeStop(t) < limits.Max(t))
            {
                stage.Add("shutdown_limit", unit, t, power[t] + reserve[t]
                    <= limits.BeforeStop(t) * on[t] + (limits.Max(t) - limits.BeforeStop(t)) * on[t + 1]);
            }
        }
    }

    private static double Room(double first, double second) => Math.Max(0, -Math.Min(first, second));
}
