namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Branch and cut over the master's warm relaxation: best bound first, with dives. It branches on counts only where all else is
/// whole, and it is exact: a node is closed only by its bound.
/// </summary>
internal sealed class SearchTree(BendersRun run, Frontier frontier, double[]? core, CountSearch? countSearch = null)
{
    private const int MostKeptBases = 20_000;
    private const int NodesBetweenChecks = 500;

    private readonly SearchState state = run.State;
    private readonly FirstStageLayout layout = run.State.FirstStage;
    private readonly BranchingRule branching = new(run);
    private readonly CountSearch counts = countSearch ?? new(run);
    private Box root = Box.Of(run.State.FirstStage);
    private bool boundsAll = true;

    /// <summary>Searches until the gap is proved, or the bound stalls. Called again, it goes on where it stopped.</summary>
    public void Run()
    {
        counts.Anchor ??= core;
        RaiseBound();
        var (checkedAt, boundThen) = (state.Nodes, state.LowerBound);
        for (var dives = 0; !state.IsProved && frontier.TakeBest() is { } node; dives++)
        {
            // Now and then a dive passes the bound that would prove the gap, for a better schedule lowers that bound.
            Dive(node, isDeep: dives % 5 == 0);
            RaiseBound();
            if (state.Nodes - checkedAt >= NodesBetweenChecks)
            {
                // Identical units make many equal nodes. A solver's own search has cuts and symmetry handling for them.
                if (state.Best is not null && state.LowerBound - boundThen < 0.1 * (state.Target - boundThen))
                {
                    return;
                }

                (checkedAt, boundThen) = (state.Nodes, state.LowerBound);
            }
        }
    }

    /// <summary>Looks briefly for a schedule within a box. It proves nothing.</summary>
    public void FindOne(Box box)
    {
        const int MostDives = 5;
        (root, boundsAll) = (box, false);
        var before = state.Best;
        for (var dives = 0; dives < MostDives && ReferenceEquals(state.Best, before) && frontier.TakeBest() is { } node; dives++)
        {
            Dive(node, isDeep: true);
        }
    }

    private void Dive(Node first, bool isDeep)
    {
        var before = state.Best;
        for (var node = first; node is not null; node = Explore(node, isDeep, mayTry: boundsAll && IsNearTop(node)))
        {
            var hasFoundOne = !boundsAll && state.Best != before;
            if (state.IsProved || hasFoundOne || node.Bound >= (node == first ? state.UpperBound : CutOff(isDeep)))
            {
                Push(node);
                break;
            }

            frontier.Current = node;
            state.CountNode();
            if (node.Basis is { } basis)
            {
                run.Master.StartFrom(basis);
                node.Basis = null;
            }
        }

        frontier.Current = null;
    }

    /// <returns>The child to go on with, or null where the dive ends.</returns>
    private Node? Explore(Node node, bool isDeep, bool mayTry)
    {
        var (box, startBound) = (node.Within(root), node.Bound);
        for (var isCut = false; run.SolveRelaxation(box) is { } solution; isCut = true)
        {
            double[] point = [.. solution.Point];
            if (!node.IsMeasured && solution.LowerBound - node.Parent?.Bound is { } gain && double.IsFinite(gain))
            {
                branching.Record(node.Branch!, gain);
            }

            (node.Bound, node.IsMeasured) = (Math.Max(node.Bound, solution.LowerBound ?? node.Bound), true);
            RaiseBound();
            if (state.IsProved || (node.Bound > startBound && (node.Bound >= CutOff(isDeep) || (isCut && IsOvertaken(node)))))
            {
                Push(node);
                return null;
            }

            if (branching.Split(node, box, point, layout.Leading, mayTry && IsNearTop(node)) is { } children)
            {
                return Choose(children);
            }

            if (Tighten(node, point))
            {
                continue;
            }

            if (branching.Split(node, box, point, layout.Counted, mayTry) is { } counted)
            {
                return Choose(counted);
            }

            frontier.Close(node);
            break;
        }

        return null;
    }

    private Node Choose((Node Down, Node Up) children)
    {
        // A unit too many costs a little, and a unit too few may cost a deficit that the cuts do not know of yet.
        var (down, up) = children;
        var goesUp = up.IsMeasured ? up.Bound - up.Parent!.Bound <= 1.5 * (down.Bound - up.Parent.Bound) : up.Branch!.Step <= 0.8;
        Push(goesUp ? down : up);
        return goesUp ? up : down;
    }

    private double Allowed => state.AllowedGapNear(state.FiniteBound);

    // Trying branches out pays where the node's bound may yet hold up the proof.
    private bool IsNearTop(Node node) => state.Best is null
        ? node.Bound - state.LowerBound <= 0.5 * Allowed
        : node.Bound < state.Target;

    // Cuts have shown the node to be poor, and others are more worth the next round of subproblems.
    private bool IsOvertaken(Node node) =>
        boundsAll && state.Best is not null && frontier.OpenCount > 0 && node.Bound - state.LowerBound > Allowed;

    // The bound at which a dive gives way to the best open node.
    private double CutOff(bool isDeep)
    {
        if (!boundsAll || state.Best is null)
        {
            return state.UpperBound;
        }

        var window = state.LowerBound + Math.Max(1.5 * Allowed, 0.25 * (state.UpperBound - state.LowerBound));
        return Math.Min(state.UpperBound, Math.Min(window, state.Target) + (isDeep ? 0.8 * Allowed : 0));
    }

    /// <summary>Cuts at a point whose leading integers are whole.</summary>
    /// <returns>Whether the node is worth solving again.</returns>
    private bool Tighten(Node node, double[] point)
    {
        if (!FirstStageLayout.IsWhole(point, layout.Counted))
        {
            return counts.Visit(point, node.Bound);
        }

        var (cutsBefore, estimate) = (run.Pool.Cuts.Count, run.Pool.CostAt(point));
        var cost = run.CutAt(point);
        if (core is not null && boundsAll && !state.IsProved && cost - estimate > Math.Max(Allowed, 1e-3 * Math.Abs(estimate)))
        {
            // Cuts taken at 0/1 points alone say little about their neighbours.
            run.CutAt([.. point.Zip(core, (own, inner) => own + 0.3 * (inner - own))]);
        }

        return run.Pool.Cuts.Count > cutsBefore;
    }

    private void Push(Node node)
    {
        if (node.Bound >= state.UpperBound)
        {
            frontier.Drop(node);
            return;
        }

        node.Basis = frontier.OpenCount < MostKeptBases && run.Pool.IsComplete ? node.Basis ?? run.Master.ReadBasis() : null;
        frontier.Open(node);
    }

    private void RaiseBound()
    {
        if (boundsAll)
        {
            state.RaiseLowerBound(Math.Min(frontier.Bound, state.UpperBound));
            state.Report();
        }
    }
}
