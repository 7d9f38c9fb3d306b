namespace Htuc.Modeling;

/// <summary>
/// The physical data of one hydro unit, which any number of groups may share. Give either <see cref="Efficiency"/> or
/// <see cref="Productivity"/>.
/// </summary>
public sealed record Turbine
{
    /// <summary>The least flow while running, in m³/s; by default 0.</summary>
    public double MinFlowM3PerS { get; init; }

    /// <summary>The most flow, in m³/s.</summary>
    public required double MaxFlowM3PerS { get; init; }

    /// <summary>The least power while running, in MW; by default 0.</summary>
    public double MinPowerMw { get; init; }

    /// <summary>The most power, in MW.</summary>
    public required double MaxPowerMw { get; init; }

    /// <summary>
    /// R0 to R5 of the efficiency R0 + R1·q + R2·q² + R3·h + R4·h² + R5·q·h, a fraction, at a flow q in m³/s and a net head h in
    /// m. A shorter list is filled up with zeros, so <c>[0.92]</c> is a constant. It is empty if none was given.
    /// </summary>
    public IReadOnlyList<double> Efficiency
    {
        get;
        init => field = Lists.Copy(value.Count is > 0 and < 6 ? value.Concat(new double[6 - value.Count]) : value);
    } = [];

    /// <summary>The head lost in the penstock is HeadLoss · q², so this is in s²/m⁵; by default 0.</summary>
    public double HeadLoss { get; init; }

    /// <summary>MW per m³/s for a unit whose power does not depend on the head; otherwise null.</summary>
    public double? Productivity { get; init; }
}
