namespace Htuc.Modeling.Decomposition;

/// <summary>The leaves of a search tree. Every first-stage point lies in one, or costs at least <see cref="Floor"/>.</summary>
internal sealed class Frontier
{
    private readonly PriorityQueue<Node, (double Bound, long Order)> open = new();
    private readonly List<Node> closed = [];
    private double closedBound = double.PositiveInfinity;
    private long order;

    /// <summary>Takes up saved leaves. Closed ones open again, for the gap asked for may now be finer.</summary>
    public Frontier(IEnumerable<Node> leaves, double floor)
    {
        Floor = floor;
        leaves.ToList().ForEach(Open);
    }

    /// <summary>The least bound of the nodes that were dropped.</summary>
    public double Floor { get; private set; }

    /// <summary>The node that is being explored.</summary>
    public Node? Current { get; set; }

    public int OpenCount => open.Count;

    public IReadOnlyList<Node> Leaves =>
        [.. open.UnorderedItems.OrderBy(entry => entry.Priority).Select(entry => entry.Element), .. closed,
            .. Current is null ? (Node[])[] : [Current]];

    /// <summary>No point of the tree costs less.</summary>
    public double Bound => Math.Min(
        Math.Min(open.TryPeek(out _, out var first) ? first.Bound : Floor, Floor),
        Math.Min(closedBound, Current?.Bound ?? Floor));

    /// <summary>A tree that has only its root.</summary>
    public static Frontier Whole() => new([new(null, null) { Bound = double.NegativeInfinity }], double.PositiveInfinity);

    public void Open(Node node) => open.Enqueue(node, (node.Bound, order++));

    /// <summary>Sets aside a node whose optimum is whole, and at which cuts say nothing new.</summary>
    public void Close(Node node)
    {
        closed.Add(node);
        closedBound = Math.Min(closedBound, node.Bound);
    }

    /// <summary>Forgets a node that can hold no better schedule.</summary>
    public void Drop(Node node) => Floor = Math.Min(Floor, node.Bound);

    /// <returns>The open node with the least bound, or null.</returns>
    public Node? TakeBest() => open.TryDequeue(out var node, out _) ? node : null;
}
