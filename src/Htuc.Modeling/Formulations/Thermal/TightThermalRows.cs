using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>Output limits and ramps over starts and stops, whose relaxation lies close to the real schedules.</summary>
internal sealed class TightThermalRows(Draft draft, ThermalVariables variables, RampLimits limits)
{
    private readonly ThermalUnit unit = variables.Unit;
    private readonly Switching switching = variables.Switching;

    public void Add()
    {
        var reach = unit.Initial.IsOn ? unit.InitialPowerMw : (double?)null;
        for (var t = 0; t < draft.Periods; t++)
        {
            // The most that the unit can have climbed to, since the horizon began or since a start.
            var ceiling = Math.Min(limits.Max(t), Math.Max(limits.AtStart(t), reach + limits.Up ?? double.NegativeInfinity));
            AddOutputLimits(t, ceiling);
            AddRamps(t, ceiling, reach ?? limits.Min(t - 1));
            reach = ceiling;
        }

        // The unit stays on until it can have come down to its shutdown limit.
        var least = unit.InitialPowerMw;
        for (var t = 0; unit.Initial.IsOn && t < draft.Periods && least > limits.PowerBeforeStop(t - 1) + 1e-9; t++)
        {
            draft.First.Add("shutdown_limit", unit, t, variables.On[t] >= 1);
            least -= limits.Down;
        }
    }

    // Damcı-Kurt, Küçükyavuz, Rajan and Atamtürk (2016): the two-period ramp inequalities.
    private void AddRamps(int t, double ceiling, double ceilingBefore)
    {
        var (above, before) = (variables.AboveMinimum[t], t == 0 ? LinearExpression.Zero : variables.AboveMinimum[t - 1]);
        var staysOn = variables.On[t] - switching.Starts[t];
        var riseOfMinimum = limits.Min(t) - limits.Min(t - 1);
        if (limits.Min(t - 1) + limits.Up < ceiling)
        {
            draft.Second.Add("ramp_up", unit, t, above + variables.Reserve[t] - before
                <= (limits.Up - riseOfMinimum) * staysOn + (limits.AtStart(t) - limits.Min(t)) * switching.Starts[t]);
        }

        var lastAboveMinimum = limits.PowerBeforeStop(t - 1) - limits.Min(t - 1);
        if (limits.Min(t) + limits.Down < ceilingBefore)
        {
            draft.Second.Add("ramp_down", unit, t, before - above
                <= (limits.Down + riseOfMinimum) * staysOn + lastAboveMinimum * switching.Stops[t]);
        }
    }

    // Pan and Guan (2016), as in Knueven, Ostrowski and Watson (2020): a recent start or a coming stop lowers the ceiling.
    private void AddOutputLimits(int t, double ceiling)
    {
        var starts = Shortfalls(ceiling, t + 1, i => limits.AtStart(t - i), limits.Up, i => switching.Starts[t - i]);
        var stops = Shortfalls(ceiling, draft.Periods - t - 1, i => limits.PowerBeforeStop(t + i), limits.Down, Stop);
        var range = (ceiling - limits.Min(t)) * variables.On[t];
        var index = 0;
        if (variables.HoldsReserve)
        {
            // Reserve is not held to the downward ramp, so only the very next stop lowers its ceiling.
            var nextStop = Shortfalls(ceiling, Math.Min(1, draft.Periods - t - 1), _ => limits.BeforeStop(t), 0, Stop);
            AddSplits(variables.AboveMinimum[t] + variables.Reserve[t], nextStop);
        }

        if (!variables.HoldsReserve || stops.Length > 1 || limits.PowerBeforeStop(t) < limits.BeforeStop(t))
        {
            AddSplits(variables.AboveMinimum[t], stops);
        }

        LinearExpression Stop(int i) => switching.Stops[t + 1 + i];

        // One row can hold only starts and stops that exclude each other: no more of them than the minimum up time.
        void AddSplits(LinearExpression output, LinearExpression[] coming)
        {
            var together = Math.Min(switching.UpPeriods, starts.Length + coming.Length);
            var (fewest, most) = (Math.Max(0, together - coming.Length), Math.Min(starts.Length, together));
            foreach (var taken in new[] { fewest, (fewest + most) / 2, most }.Distinct())
            {
                var lowering = LinearExpression.Sum([.. starts[..taken], .. coming[..(together - taken)]]);
                draft.Second.Add(new Label("max_power", unit, t, index++), output <= range - lowering);
            }
        }
    }

    /// <summary>How far below the ceiling a start or stop i periods away keeps the unit, for as long as it does.</summary>
    private LinearExpression[] Shortfalls(
        double ceiling, int periods, Func<int, double> limit, double ramp, Func<int, LinearExpression> happens) =>
    [
        .. Enumerable.Range(0, Math.Min(periods, switching.UpPeriods))
            .Select(i => ceiling - limit(i) - (i == 0 ? 0 : i * ramp))
            .TakeWhile(shortfall => shortfall > 0)
            .Select((shortfall, i) => shortfall * happens(i)),
    ];
}
