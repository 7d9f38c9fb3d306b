namespace Htuc.Modeling;

/// <summary>A wind farm, or any other free source whose available power is given.</summary>
public sealed class WindFarm : Component
{
    internal WindFarm(string name)
        : base(name)
    {
    }

    /// <summary>Where the farm injects.</summary>
    public Bus Bus { get; internal set; } = null!;

    /// <summary>The forecast of the available power, in MW. A scenario may replace it.</summary>
    public Series PowerMw { get; internal set; }

    /// <summary>Whether less than the available power may be used, at no cost. By default it is all taken.</summary>
    public bool Curtailable { get; internal set; }

    /// <summary>How much of a curtailable farm's power must be used, in MW, as far as it is available.</summary>
    public Series MinPowerMw { get; internal set; }

    internal override string Kind => "wind farm";

    /// <summary>Starts a farm. It needs a bus.</summary>
    public static WindFarmBuilder Builder(string name) => new(new WindFarm(name));

    /// <summary>Starts a variant of this farm.</summary>
    public WindFarmBuilder ToBuilder() => new(Fresh(this));
}
