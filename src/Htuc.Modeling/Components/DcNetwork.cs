namespace Htuc.Modeling;

/// <summary>Buses, lines and DC links under the DC power flow. It may fall into several islands. Immutable.</summary>
public sealed class DcNetwork
{
    private readonly Dictionary<Component, int> indices = [];

    internal DcNetwork(IEnumerable<Bus> buses, IEnumerable<Line> lines, IEnumerable<DcLink> links)
    {
        (Buses, Lines, Links) = (Lists.Copy(buses), Lists.Copy(lines), Lists.Copy(links));
        foreach (var list in (IReadOnlyList<Component>[])[Buses, Lines, Links])
        {
            for (var index = 0; index < list.Count; index++)
            {
                indices.TryAdd(list[index], index);
            }
        }
    }

    /// <summary>The buses, in the order in which they were first mentioned.</summary>
    public IReadOnlyList<Bus> Buses { get; }

    /// <summary>The AC lines.</summary>
    public IReadOnlyList<Line> Lines { get; }

    /// <summary>The DC links.</summary>
    public IReadOnlyList<DcLink> Links { get; }

    /// <summary>The angle reference of its island, or null. Every other island has one chosen for it.</summary>
    public Bus? SlackBus { get; internal init; }

    /// <summary>The cost of each MWh above a line's capacity. Null means that the limits are hard.</summary>
    public double? OverloadCostPerMwh { get; internal init; }

    /// <summary>
    /// The base of the reactances, by default 100 MVA. Only angles and the effect of phase shifters depend on it.
    /// </summary>
    public double BaseMva { get; internal init; }

    /// <summary>Starts a network.</summary>
    public static DcNetworkBuilder Builder() => new();

    /// <summary>Starts a variant of this network.</summary>
    public DcNetworkBuilder ToBuilder() => new(this);

    /// <summary>The position of a bus in <see cref="Buses"/>, or -1. It takes constant time.</summary>
    public int IndexOf(Bus bus) => indices.GetValueOrDefault(bus, -1);

    /// <summary>The position of a line in <see cref="Lines"/>, or -1. It takes constant time.</summary>
    public int IndexOf(Line line) => indices.GetValueOrDefault(line, -1);

    /// <summary>The position of a link in <see cref="Links"/>, or -1. It takes constant time.</summary>
    public int IndexOf(DcLink link) => indices.GetValueOrDefault(link, -1);
}
