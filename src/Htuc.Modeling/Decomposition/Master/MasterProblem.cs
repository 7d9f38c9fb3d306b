using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>The optimum of a master problem.</summary>
public sealed record MasterSolution
{
    internal MasterSolution(IReadOnlyList<double> point, double? lowerBound) => (Point, LowerBound) = (point, lowerBound);

    /// <summary>The first stage's values.</summary>
    public IReadOnlyList<double> Point { get; }

    /// <summary>No schedule costs less; null until every group of scenarios has an optimality cut.</summary>
    public double? LowerBound { get; }
}

/// <summary>The first stage, with cuts in place of the second. Make, use and dispose it on one thread.</summary>
public sealed class MasterProblem : IDisposable
{
    private static readonly SolverSettings Warm = new() { Emphasis = SolverEmphasis.Light, Presolve = false };

    private readonly FirstStageLayout layout;
    private readonly Solver solver;
    private readonly MasterModel master;
    private readonly CutPruning? pruning;

    /// <summary>Loads a program's first stage into a solver.</summary>
    /// <param name="program">The program.</param>
    /// <param name="cutGroups">See <see cref="SolveOptions.CutGroups"/>.</param>
    /// <param name="solver">The solver; by default HiGHS.</param>
    public MasterProblem(TwoStageProgram program, int? cutGroups = null, Solver? solver = null)
        : this(new FirstStageLayout(program, countsLast: false), PoolOf(program, cutGroups), solver ?? Solver.Highs, prunes: true)
    {
    }

    internal MasterProblem(FirstStageLayout layout, CutPool pool, Solver solver, bool prunes)
    {
        (this.layout, Pool, this.solver, master) = (layout, pool, solver, new MasterModel(layout, pool, solver));
        pruning = prunes ? new CutPruning(master, layout.Size) : null;
    }

    /// <summary>How many cuts it has been given, after averaging.</summary>
    public int CutCount => Pool.Cuts.Count;

    internal CutPool Pool { get; }

    /// <summary>The cuts that the last relaxed optimum rests on, with their duals.</summary>
    internal List<(PooledCut Cut, double Weight)> Binding { get; private set; } = [];

    /// <summary>By how much a cut that was set aside may be broken and stay aside. The bound is lower by at most this.</summary>
    internal double Slack { get; set; }

    /// <summary>Adds the cuts of one round: an outcome for each scenario, in order.</summary>
    public void Add(IReadOnlyList<ScenarioOutcome> outcomes)
    {
        ArgumentNullException.ThrowIfNull(outcomes);
        if (!outcomes.Select(outcome => outcome.Scenario).SequenceEqual(Enumerable.Range(0, layout.Program.ScenarioCount)))
        {
            throw new ArgumentException("A round needs one outcome for each scenario, in order.", nameof(outcomes));
        }

        Pool.Add(outcomes, point: null);
    }

    /// <summary>Solves it to optimality with its integers.</summary>
    /// <returns>Null if no point is left, which proves the program infeasible.</returns>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public MasterSolution? Solve(CancellationToken cancellationToken = default) =>
        Solve(new SolverSettings { Emphasis = SolverEmphasis.Light }, cancellationToken);

    /// <summary>Solves it with fractions allowed. The bound still holds.</summary>
    /// <inheritdoc cref="Solve(CancellationToken)"/>
    public MasterSolution? SolveRelaxation(CancellationToken cancellationToken = default) =>
        SolveRelaxation(Box.Of(layout), cancellationToken);

    /// <summary>Frees the solver's memory.</summary>
    public void Dispose() => master.Dispose();

    internal MasterSolution? Solve(SolverSettings settings, CancellationToken token)
    {
        pruning?.Recall(Pool.Cuts);
        Box.Of(layout).ApplyTo(master.Model);
        return master.Solve(integer: true, settings, token) is var (result, values)
            ? new(PointCompletion.Polish(layout, layout.PointIn(values), solver), BoundOf(result))
            : null;
    }

    /// <summary>Solves the relaxation within a box. The bound holds for the points in that box.</summary>
    internal MasterSolution? SolveRelaxation(Box box, CancellationToken token)
    {
        box.ApplyTo(master.Model);
        while (master.Solve(integer: false, Warm, token) is var (result, values))
        {
            if (pruning?.RecallBroken(values, Slack) != true)
            {
                var duals = master.Model.Duals().Rows[^master.Stated.Count..];
                Binding = [.. master.Stated.Zip(duals, (cut, dual) => (Cut: cut, Weight: -dual))
                    .Where(entry => entry.Weight != 0)];
                pruning?.Prune(Binding.Select(entry => entry.Cut));
                return new(layout.PointIn(values), BoundOf(result));
            }
        }

        return null;
    }

    internal MasterBasis? ReadBasis() => MasterBasis.Of(master);

    internal void StartFrom(MasterBasis basis)
    {
        pruning?.Recall(basis.Binding);
        basis.ApplyTo(master);
    }

    private static CutPool PoolOf(TwoStageProgram program, int? cutGroups)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(cutGroups ?? 1, 1, nameof(cutGroups));
        return new CutPool(program, ScenarioGroups.Of(program, cutGroups));
    }

    private double? BoundOf(SolverResult result) => Pool.IsComplete ? result.Bound + layout.Program.CostConstant : null;
}
