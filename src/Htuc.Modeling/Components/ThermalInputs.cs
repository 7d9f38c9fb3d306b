namespace Htuc.Modeling;

/// <summary>The inputs of a thermal unit that its builder turns into something else. A variant works them out afresh.</summary>
internal sealed record ThermalInputs
{
    public bool HasPower { get; init; }

    public IReadOnlyList<CostPoint> CostCurve { get; init; } = [];

    public double QuadraticCost { get; init; }

    public double? QuadraticErrorPerHour { get; init; }

    public double? StartupLimitMw { get; init; }

    public double? ShutdownLimitMw { get; init; }

    public double? InitialPowerMw { get; init; }
}
