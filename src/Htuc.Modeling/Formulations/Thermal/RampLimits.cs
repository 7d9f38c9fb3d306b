namespace Htuc.Modeling.Formulations;

/// <summary>A thermal unit's limits in MW for one period. Infinity is no limit, and period −1 is the initial state.</summary>
internal sealed class RampLimits(ThermalUnit unit, double hours)
{
    public double Up { get; } = unit.RampUpMwPerHour * hours ?? double.PositiveInfinity;

    public double Down { get; } = unit.RampDownMwPerHour * hours ?? double.PositiveInfinity;

    public double Min(int t) => t < 0 ? unit.InitialPowerMw : unit.MinPowerMw[t];

    public double Max(int t) => t < 0 ? unit.InitialPowerMw : unit.MaxPowerMw[t];

    /// <summary>The most power and reserve in a first period on.</summary>
    public double AtStart(int t) => Through(Math.Min(Max(t), unit.StartupLimitMw ?? double.PositiveInfinity), t, Up);

    /// <summary>The most power and reserve in a last period on.</summary>
    public double BeforeStop(int t) => Math.Min(Max(t), unit.ShutdownLimitMw ?? double.PositiveInfinity);

    /// <summary>The most power in a last period on.</summary>
    public double PowerBeforeStop(int t) => Through(BeforeStop(t), t, Down);

    private double Through(double limit, int t, double ramp) =>
        unit.RampsThroughStartAndStop ? Math.Min(limit, unit.MinPowerMw[Math.Max(t, 0)] + ramp) : limit;
}
