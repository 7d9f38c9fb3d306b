namespace Htuc.Modeling;

/// <summary>A lossless DC link, whose flow the schedule chooses, either way. It may join two islands.</summary>
/// <param name="name">The link's name.</param>
/// <param name="from">Where a positive flow starts.</param>
/// <param name="to">Where a positive flow ends.</param>
/// <param name="capacityMw">The limit on the flow either way.</param>
public sealed class DcLink(string name, Bus from, Bus to, double capacityMw) : Component(name)
{
    /// <summary>Where a positive flow starts.</summary>
    public Bus From { get; internal set; } = from ?? throw new ArgumentNullException(nameof(from));

    /// <summary>Where a positive flow ends.</summary>
    public Bus To { get; internal set; } = to ?? throw new ArgumentNullException(nameof(to));

    /// <summary>The limit on the flow either way, in MW.</summary>
    public double CapacityMw { get; } = capacityMw;

    internal override string Kind => "link";
}
