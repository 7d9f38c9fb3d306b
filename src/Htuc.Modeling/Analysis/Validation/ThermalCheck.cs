namespace Htuc.Modeling.Analysis;

/// <summary>The power limits, ramps and variable cost of the thermal units in one scenario.</summary>
internal sealed class ThermalCheck(DispatchUnderCheck subject)
{
    /// <returns>The recomputed variable cost.</returns>
    public double Run() => subject.Model.ThermalUnits.Sum(CheckUnit);

    // A convex curve, extended past its ends, is the highest of its segments' lines.
    private static double CurveCost(IReadOnlyList<CostPoint> curve, double power)
    {
        var cost = curve.Count switch { 0 => 0, 1 => curve[0].CostPerHour, _ => double.NegativeInfinity };
        for (var k = 1; k < curve.Count; k++)
        {
            var share = (power - curve[k - 1].PowerMw) / (curve[k].PowerMw - curve[k - 1].PowerMw);
            cost = Math.Max(cost, double.Lerp(curve[k - 1].CostPerHour, curve[k].CostPerHour, share));
        }

        return cost;
    }

    private double CheckUnit(ThermalUnit unit)
    {
        var (isOn, dispatch) = (subject.Commitment[unit].IsOn, subject.Dispatch[unit]);
        var before = new State(unit.Initial.IsOn, unit.InitialPowerMw, 0, unit.MinPowerMw[0]);
        var cost = 0.0;
        for (var t = 0; t < subject.Periods; t++)
        {
            var now = new State(isOn[t], dispatch.PowerMw[t], DispatchUnderCheck.Held(dispatch.ReserveMw, t), unit.MinPowerMw[t]);
            var (place, most) = (subject.Findings.At(unit, t), now.IsOn ? unit.MaxPowerMw[t] : 0);
            var what = now.IsOn ? "the power" : "the power while off";
            place.AtLeast("min_power", what, now.Power, now.IsOn ? now.Minimum : 0, Measure.Mw);
            place.AtMost("max_power", what, now.Power, most, Measure.Mw);
            ReserveCheck.CheckHeadroom(place, now.Reserve, now.Power, most);
            CheckStep(place, unit, before, now);
            cost += subject.Hours * ((unit.CostPerMwh[t] * now.Power) + (now.IsOn ? CurveCost(unit.CostCurve, now.Power) : 0));
            before = now;
        }

        return cost;
    }

    private void CheckStep(Place place, ThermalUnit unit, State before, State now)
    {
        var (up, down) = (unit.RampUpMwPerHour * subject.Hours, unit.RampDownMwPerHour * subject.Hours);
        var mw = Measure.Mw with { Absolute = Measure.Mw.Tolerance(Math.Max(Math.Abs(before.Power), Math.Abs(now.Power))) };
        if (before.IsOn && now.IsOn)
        {
            place.AtMost("ramp_up", "the rise in power, with any reserve,", now.Top - before.Power, up, mw);
            place.AtMost("ramp_down", "the fall in power", before.Power - now.Power, down, mw);
        }
        else if (now.IsOn)
        {
            place.AtMost("startup_limit", "the power at this start, with any reserve,", now.Top, unit.StartupLimitMw, mw);
            if (unit.RampsThroughStartAndStop)
            {
                place.AtMost("ramp_up", "the power above the minimum at this start", now.Top - now.Minimum, up, mw);
            }
        }
        else if (before.IsOn)
        {
            place.AtMost("shutdown_limit", "the power before this stop, with any reserve,", before.Top, unit.ShutdownLimitMw, mw);
            if (unit.RampsThroughStartAndStop)
            {
                place.AtMost(
                    "ramp_down", "the power above the minimum before this stop", before.Power - before.Minimum, down, mw);
            }
        }
    }

    private readonly record struct State(bool IsOn, double Power, double Reserve, double Minimum)
    {
        /// <summary>The power if the reserve were called on.</summary>
        public double Top => Power + Reserve;
    }
}
