namespace Htuc.Modeling;

/// <summary>
/// An AC line or transformer. Its flow in MW is BaseMva · (angle at From − angle at To − phase shift) / Reactance, in radians.
/// </summary>
/// <param name="name">The line's name.</param>
/// <param name="from">Where a positive flow starts.</param>
/// <param name="to">Where a positive flow ends.</param>
/// <param name="reactance">Per unit on the network's base. It may be negative, but not zero.</param>
public sealed class Line(string name, Bus from, Bus to, double reactance) : Component(name)
{
    /// <summary>Where a positive flow starts.</summary>
    public Bus From { get; internal set; } = from ?? throw new ArgumentNullException(nameof(from));

    /// <summary>Where a positive flow ends.</summary>
    public Bus To { get; internal set; } = to ?? throw new ArgumentNullException(nameof(to));

    /// <summary>The reactance, per unit on the network's base.</summary>
    public double Reactance { get; } = reactance;

    /// <summary>The limit on the flow either way, in MW. Null, the default, means no limit.</summary>
    public double? CapacityMw { get; init; }

    /// <summary>The fixed angle of a phase shifter, by default 0. A positive shift lowers the flow.</summary>
    public double PhaseShiftDegrees { get; init; }

    internal override string Kind => "line";
}
