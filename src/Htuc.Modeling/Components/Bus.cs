namespace Htuc.Modeling;

/// <summary>A node of the network, with its load.</summary>
/// <param name="name">The bus's name.</param>
public sealed class Bus(string name) : Component(name)
{
    /// <summary>The load in MW, by default 0. A negative load is an injection that must be taken.</summary>
    public Series Load { get; init; }

    /// <summary>
    /// The cost of each MWh not served, up to the whole load. Null, the default, means that the load must be served.
    /// </summary>
    public double? DeficitCostPerMwh { get; init; }

    internal override string Kind => "bus";

    /// <summary>A new bus like this one, with another load in MW.</summary>
    public Bus WithLoad(Series load) =>
        new(Name) { Description = Description, Load = load, DeficitCostPerMwh = DeficitCostPerMwh };
}
