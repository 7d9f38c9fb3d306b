namespace Htuc.Modeling;

/// <summary>Puts a <see cref="DcNetwork"/> together. A line or a link brings its buses with it.</summary>
public sealed class DcNetworkBuilder
{
    private readonly List<Bus> buses = [];
    private readonly HashSet<Bus> known = [];
    private readonly List<Line> lines = [];
    private readonly List<DcLink> links = [];
    private readonly HashSet<string> branchNames = [];
    private readonly Dictionary<string, int> lastSuffix = [];
    private Bus? slackBus;
    private double? overloadCostPerMwh;
    private double baseMva = 100;

    internal DcNetworkBuilder()
    {
    }

    internal DcNetworkBuilder(DcNetwork network)
    {
        Add(network.Buses).Add(network.Lines).Add(network.Links);
        (slackBus, overloadCostPerMwh, baseMva) = (network.SlackBus, network.OverloadCostPerMwh, network.BaseMva);
    }

    /// <summary>Adds buses. One that is already there is left where it is.</summary>
    public DcNetworkBuilder Add(params IEnumerable<Bus> buses)
    {
        this.buses.AddRange(Lists.Copy(buses).Where(known.Add));
        return this;
    }

    /// <summary>Adds lines, and their buses.</summary>
    public DcNetworkBuilder Add(params IEnumerable<Line> lines)
    {
        foreach (var line in Lists.Copy(lines))
        {
            Add(line.From, line.To);
            this.lines.Add(line);
            branchNames.Add(line.Name);
        }

        return this;
    }

    /// <summary>Adds DC links, and their buses.</summary>
    public DcNetworkBuilder Add(params IEnumerable<DcLink> links)
    {
        foreach (var link in Lists.Copy(links))
        {
            Add(link.From, link.To);
            this.links.Add(link);
            branchNames.Add(link.Name);
        }

        return this;
    }

    /// <summary>Adds a line, and its buses. Its name is by default "from-to", then "from-to#2" for a parallel one.</summary>
    public DcNetworkBuilder AddLine(
        Bus from, Bus to, double reactance, double? capacityMw = null, string? name = null, double phaseShiftDegrees = 0) =>
        Add(new Line(name ?? DefaultName(from, to), from, to, reactance)
        {
            CapacityMw = capacityMw,
            PhaseShiftDegrees = phaseShiftDegrees,
        });

    /// <summary>Adds a DC link, and its buses. It is named like a line.</summary>
    public DcNetworkBuilder AddLink(Bus from, Bus to, double capacityMw, string? name = null) =>
        Add(new DcLink(name ?? DefaultName(from, to), from, to, capacityMw));

    /// <summary>Takes a line out. Its buses stay.</summary>
    public DcNetworkBuilder Remove(Line line) =>
        lines.RemoveAll(other => other.Origin == line.Origin) > 0 ? this : throw Absent(line, nameof(line));

    /// <summary>Takes a DC link out. Its buses stay.</summary>
    public DcNetworkBuilder Remove(DcLink link) =>
        links.RemoveAll(other => other.Origin == link.Origin) > 0 ? this : throw Absent(link, nameof(link));

    /// <summary>Chooses the angle reference of the bus's island. Flows and costs do not depend on it.</summary>
    public DcNetworkBuilder WithSlackBus(Bus? bus)
    {
        slackBus = bus;
        return this;
    }

    /// <summary>Lets lines carry more than their capacity at a cost per MWh of the excess. Null makes the limits hard.</summary>
    public DcNetworkBuilder WithOverloadCost(double? perMwh)
    {
        overloadCostPerMwh = perMwh;
        return this;
    }

    /// <summary>Sets the base of the reactances, by default 100 MVA.</summary>
    public DcNetworkBuilder WithBaseMva(double baseMva)
    {
        this.baseMva = baseMva;
        return this;
    }

    /// <summary>Builds the network.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public DcNetwork Build() => Problems.Vetted(BuildUnchecked(), NetworkChecks.Check);

    internal DcNetwork BuildUnchecked() =>
        new(buses, lines, links) { SlackBus = slackBus, OverloadCostPerMwh = overloadCostPerMwh, BaseMva = baseMva };

    private static ArgumentException Absent(Component branch, string parameter) =>
        new($"The network has no {branch.Kind} '{branch.Name}'.", parameter);

    private string DefaultName(Bus from, Bus to)
    {
        var stem = $"{from}-{to}";
        var name = stem;
        while (branchNames.Contains(name))
        {
            name = $"{stem}#{lastSuffix[stem] = lastSuffix.GetValueOrDefault(stem, 1) + 1}";
        }

        return name;
    }
}
