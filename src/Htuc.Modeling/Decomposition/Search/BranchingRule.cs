namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Reliability branching, after Achterberg, Koch and Martin (2005). An integer is judged by how much its branches have raised
/// the bound before, and one that has no record yet is tried out.
/// </summary>
internal sealed class BranchingRule(BendersRun run)
{
    private const int MostTriesAtNode = 4;

    private readonly SearchState state = run.State;
    private readonly Twins twins = new(run.State.Program);
    private readonly (double Sum, int Count)[,] gains = new (double, int)[run.State.FirstStage.Size, 2];

    public void Record(Branch branch, double gain)
    {
        ref var entry = ref gains[branch.Place, branch.Up ? 1 : 0];
        entry = (entry.Sum + Math.Clamp(gain, 0, Enough()) / branch.Step, entry.Count + 1);
    }

    /// <summary>Splits a node on one of these places.</summary>
    /// <returns>The two children, or null if the point is whole at all of them.</returns>
    public (Node Down, Node Up)? Split(Node node, Box box, double[] point, int[] places, bool mayTry)
    {
        // A unit's fractions rise and fall together, and its highest speaks for them all: to round that down removes the lot.
        var fractional = Array.FindAll(places, place => !FirstStageLayout.IsWhole(point[place]));
        var peaks = fractional.GroupBy(place => state.Program.First[place].Label.Owner)
            .Select(own => own.MaxBy(place => Math.Round(Fraction(place), 6) + 1e-9 * place));
        var untried = peaks.Where(place => !IsKnown(place)).OrderByDescending(Weight).ToList();
        var choices = fractional.Where(IsKnown).Select(place => (Children: Children(place), Score: Expected(place))).ToList();
        if (mayTry && double.IsFinite(node.Bound) && untried.Count > 0 && run.Master.ReadBasis() is { } basis)
        {
            foreach (var children in untried.Take(MostTriesAtNode).Select(Children))
            {
                choices.Add((children, Score(Try(children.Down, basis), Try(children.Up, basis))));
            }

            run.Master.StartFrom(basis);
        }
        else if (untried.Count > 0)
        {
            choices.Add((Children(untried[0]), Score(0.02 * Enough(), 0.02 * Enough())));
        }

        return choices.Count == 0 ? null : choices.MaxBy(choice => choice.Score).Children;

        double Weight(int place) => (1 + Math.Abs(state.FirstStage.Costs[place])) * Fraction(place) * (1 - Fraction(place));

        double Fraction(int place) => point[place] - Math.Floor(point[place]);

        double Expected(int place) => Score(Gain(Branch.Of(point, place, up: false)), Gain(Branch.Of(point, place, up: true)));

        (Node Down, Node Up) Children(int place) => (Child(place, up: false), Child(place, up: true));

        Node Child(int place, bool up) => node.Narrowed(
            [.. up ? [] : twins.Of(place, box).Select(twin => new Branch(twin, Up: false, 0)), Branch.Of(point, place, up)]);

        double Try(Node child, MasterBasis basis)
        {
            run.Master.StartFrom(basis);
            var solution = run.SolveRelaxation(child.Within(box));
            (child.Bound, child.IsMeasured) = (Math.Max(node.Bound, solution?.LowerBound ?? double.PositiveInfinity), true);
            child.Basis = solution is null ? null : run.Master.ReadBasis();
            Record(child.Branch!, child.Bound - node.Bound);
            return child.Bound - node.Bound;
        }
    }

    // A gain beyond what closes a node is worth no more.
    private double Enough() => !double.IsFinite(state.LowerBound) ? 1
        : Math.Max(state.AllowedGapNear(state.LowerBound),
            Math.Min(state.Target - state.LowerBound, 0.01 * Math.Abs(state.LowerBound)));

    private double Score(double down, double up) =>
        Math.Clamp(down, 1e-3 * Enough(), Enough()) * Math.Clamp(up, 1e-3 * Enough(), Enough());

    private bool IsKnown(int place) => gains[place, 0].Count > 0 && gains[place, 1].Count > 0;

    private double Gain(Branch branch) => gains[branch.Place, branch.Up ? 1 : 0] is var (sum, count)
        ? branch.Step * sum / count
        : 0;
}
