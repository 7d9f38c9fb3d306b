namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Branch and cut over the master's warm relaxation: best bound first, with dives. It branches on counts only where all else is
/// whole, and it is exact: a node is closed only by its bound.
/// </summary>
internal sealed class SearchTree(BendersRun run, double[]? core)
{
    private readonly SearchState state = run.State;
    private readonly FirstStageLayout layout = run.State.FirstStage;
    private readonly PriorityQueue<Node, (double Bound, long Order)> open = new();
    private readonly PseudoCosts pseudoCosts = new(run.State.FirstStage.Size);
    private readonly CountSearch counts = new(run, core);
    private Box root = Box.Of(run.State.FirstStage);
    private bool boundsAll = true;
    private double closedBound = double.PositiveInfinity;
    private long order;

    public void Run()
    {
        Push(new Node(null, null) { Bound = state.LowerBound });
        while (!state.IsProved && open.TryDequeue(out var node, out _))
        {
            Dive(node);
            RaiseBound(double.PositiveInfinity);
        }
    }

    /// <summary>Looks briefly for a schedule within a box. It proves nothing.</summary>
    public void FindOne(Box box)
    {
        const int MostDives = 5;
        (root, boundsAll) = (box, false);
        var before = state.Best;
        Push(new Node(null, null) { Bound = double.NegativeInfinity });
        for (var dives = 0; dives < MostDives && ReferenceEquals(state.Best, before) && open.TryDequeue(out var node, out _); dives++)
        {
            Dive(node);
        }
    }

    private void Dive(Node? node)
    {
        while (node is not null && !state.IsProved)
        {
            state.Nodes++;
            node = Explore(node);
        }

        if (node is not null)
        {
            Push(node);
        }
    }

    /// <returns>The child to go on with, or null where the dive ends.</returns>
    private Node? Explore(Node node)
    {
        var box = node.Within(root);
        for (var isFirst = true; run.SolveRelaxation(box) is { } solution; isFirst = false)
        {
            double[] point = [.. solution.Point];
            if (isFirst && node.Branch is { } branch && solution.LowerBound - node.Parent!.Bound is { } gain && double.IsFinite(gain) && !node.IsSolved)
            {
                pseudoCosts.Record(branch.Place, branch.Up, branch.Step, gain);
            }

            (node.Bound, node.IsSolved) = (Math.Max(node.Bound, solution.LowerBound ?? node.Bound), true);
            RaiseBound(node.Bound);
            if (node.Bound >= CutOff() || state.IsProved)
            {
                Push(node);
                return null;
            }

            if (pseudoCosts.Choose(point, layout.Leading) is { } place)
            {
                return Branch(node, point, place);
            }

            if (!Tighten(node, point))
            {
                if (pseudoCosts.Choose(point, layout.Counted) is { } counted)
                {
                    return Branch(node, point, counted);
                }

                closedBound = Math.Min(closedBound, node.Bound);
                return null;
            }
        }

        return null;
    }

    // A dive may pass the bound that would prove the gap, for a better schedule lowers that bound.
    private double CutOff() => state.Best is null || !boundsAll ? state.UpperBound
        : state.Target + 0.0 * (state.UpperBound - state.Target);

    /// <summary>Cuts at a point whose leading integers are whole.</summary>
    /// <returns>Whether the node is worth solving again.</returns>
    private bool Tighten(Node node, double[] point)
    {
        var (cutsBefore, estimate) = (run.Pool.Cuts.Count, run.Pool.CostAt(point));
        if (!FirstStageLayout.IsWhole(point, layout.Counted))
        {
            return counts.Visit(point, node.Bound);
        }

        run.CutAt(point);
        if (core is not null && !state.IsProved && run.Pool.CostAt(point) - estimate > 0.2 * state.AllowedGapNear(estimate))
        {
            // Cuts taken at 0/1 points alone say little about their neighbours.
            run.CutAt([.. point.Zip(core, (own, inner) => own + 0.3 * (inner - own))]);
        }

        return run.Pool.Cuts.Count > cutsBefore;
    }

    private Node Branch(Node node, double[] point, int place)
    {
        var fraction = point[place] - Math.Floor(point[place]);
        var down = new Node(node, new(place, Up: false, Math.Floor(point[place]), fraction)) { Bound = node.Bound };
        var up = new Node(node, new(place, Up: true, Math.Ceiling(point[place]), 1 - fraction)) { Bound = node.Bound };

        // A unit too many costs a little, and a unit too few may cost a deficit.
        var (next, later) = fraction >= 0.3 ? (up, down) : (down, up);
        Push(later);
        return next;
    }

    private void Push(Node node)
    {
        if (node.Bound < state.UpperBound)
        {
            open.Enqueue(node, (node.Bound, order++));
        }
    }

    private void RaiseBound(double current)
    {
        if (boundsAll)
        {
            var waiting = open.TryPeek(out _, out var first) ? first.Bound : double.PositiveInfinity;
            state.RaiseLowerBound(Math.Min(current, Math.Min(waiting, closedBound)));
            state.Report();
        }
    }

    private sealed record Branching(int Place, bool Up, double Limit, double Step);

    private sealed class Node(Node? parent, Branching? branch)
    {
        public Node? Parent => parent;

        public Branching? Branch => branch;

        public double Bound { get; set; }

        public bool IsSolved { get; set; }

        public Box Within(Box root)
        {
            var box = root.Copy();
            for (var node = this; node.Branch is var (place, up, limit, _); node = node.Parent!)
            {
                box.Lower[place] = up ? Math.Max(box.Lower[place], limit) : box.Lower[place];
                box.Upper[place] = up ? box.Upper[place] : Math.Min(box.Upper[place], limit);
            }

            return box;
        }
    }
}
