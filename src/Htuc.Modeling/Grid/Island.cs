namespace Htuc.Modeling.Grid;

/// <summary>Buses that lines join to each other and to no others. DC links do not join islands.</summary>
public sealed class Island
{
    internal Island(IReadOnlyList<Bus> buses, Bus slackBus)
    {
        Buses = buses;
        SlackBus = slackBus;
    }

    /// <summary>The buses, in the network's order.</summary>
    public IReadOnlyList<Bus> Buses { get; }

    /// <summary>The bus that takes the island's mismatch: the network's slack bus if it is here, else the first bus.</summary>
    public Bus SlackBus { get; }

    /// <inheritdoc/>
    public override string ToString() => $"island of bus {SlackBus.Name}";
}
