namespace Htuc.Modeling.Grid;

/// <summary>A network as index arrays, split into islands.</summary>
internal sealed class Topology
{
    public Topology(DcNetwork network)
    {
        From = [.. network.Lines.Select(line => network.IndexOf(line.From))];
        To = [.. network.Lines.Select(line => network.IndexOf(line.To))];
        IslandOfBus = NumberIslands(network.Buses.Count);

        var buses = Enumerable.Range(0, IslandOfBus.Length).ToLookup(bus => IslandOfBus[bus]);
        var lines = Enumerable.Range(0, From.Length).ToLookup(line => IslandOfBus[From[line]]);
        IslandBuses = [.. Enumerable.Range(0, buses.Count).Select(island => buses[island].ToArray())];
        IslandLines = [.. Enumerable.Range(0, buses.Count).Select(island => lines[island].ToArray())];
        SlackOfIsland = [.. IslandBuses.Select(members => members[0])];
        if (network.SlackBus is { } slack)
        {
            SlackOfIsland[IslandOfBus[network.IndexOf(slack)]] = network.IndexOf(slack);
        }
    }

    public int[] From { get; }

    public int[] To { get; }

    public int[] IslandOfBus { get; }

    public int[][] IslandBuses { get; }

    public int[][] IslandLines { get; }

    public int[] SlackOfIsland { get; }

    // Union-find in which the lowest bus is always the root, so islands are numbered in the order of their first bus.
    private int[] NumberIslands(int busCount)
    {
        var parent = Enumerable.Range(0, busCount).ToArray();
        for (var line = 0; line < From.Length; line++)
        {
            var (first, second) = (Root(From[line]), Root(To[line]));
            parent[Math.Max(first, second)] = Math.Min(first, second);
        }

        var island = new int[busCount];
        var count = 0;
        for (var bus = 0; bus < busCount; bus++)
        {
            island[bus] = Root(bus) == bus ? count++ : island[Root(bus)];
        }

        return island;

        int Root(int bus)
        {
            while (parent[bus] != bus)
            {
                bus = parent[bus] = parent[parent[bus]];
            }

            return bus;
        }
    }
}
