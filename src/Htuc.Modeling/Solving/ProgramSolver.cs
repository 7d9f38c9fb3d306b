using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Extensive;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling;

/// <summary>Runs the chosen method on a program, and hands over the best point's solutions. It knows no power system.</summary>
internal sealed class ProgramSolver(SearchState state) : IDisposable
{
    // The solver's own tolerances can leave this much of a gap after a complete search.
    private const double SolverTolerance = 1e-6;

    private readonly TwoStageProgram program = state.Program;
    private readonly SolveOptions options = state.Options;
    private LocalSession? local;
    private ExtensiveSearch? extensive;

    /// <summary>The method that ran last.</summary>
    public SolveMethod Method { get; private set; } = MethodChoice.For(state);

    /// <summary>Finds a start, for a run that is given none.</summary>
    public PlantLevelStart? Starter { get; init; }

    public List<string> Warnings { get; } = [];

    private ScenarioSettings Settings =>
        new() { Solver = options.Solver, Threads = options.Threads!.Value, Techniques = options.Techniques };

    private LocalSession Local => local ??= new LocalSession(program, Settings);

    public SolveStatus Run(Box? start)
    {
        // A solver that cannot be loaded is the caller's to mend, and no outcome of a solve.
        options.Solver.CreateModel().Dispose();
        var checkpoints = options.CheckpointPath is { } path ? new Checkpointing(path, state, Warnings) : null;
        try
        {
            Search(start, checkpoints);
        }
        catch (OperationCanceledException) when (state.Token.IsCancellationRequested)
        {
            return state.IsProved ? Verdict() : state.StopReason;
        }
        catch (SolverException error)
        {
            Warnings.Add(error.Message);
            return SolveStatus.Failed;
        }
        finally
        {
            state.OnProgress = null;
            checkpoints?.Save();
        }

        return Verdict();
    }

    /// <summary>Hands over each scenario's solution at the best point, maybe from several threads.</summary>
    /// <returns>The cost of those solutions.</returns>
    public double ReadBest(Action<ScenarioSolution> take)
    {
        var best = state.Best!;
        if (extensive?.Solutions is { } solutions)
        {
            solutions.ForEach(take);
            return best.Cost;
        }

        Local.Precision = 0;
        var outcomes = state.SubproblemClock.Time(() => Local.Evaluate(best.Point, take, CancellationToken.None));
        return Array.TrueForAll(outcomes, outcome => outcome.Cost is not null)
            ? program.TotalCost(best.Point, [.. outcomes.Select(outcome => outcome.Cost!.Value)])
            : throw new SolverException("The best commitment was feasible during the search, but not when it was solved again.");
    }

    public void Dispose() => local?.Dispose();

    private void Search(Box? start, Checkpointing? checkpoints)
    {
        if (Method == SolveMethod.Extensive)
        {
            checkpoints?.Attach(program.SecondStageInteger is null ? Local : null, null);
        }
        else
        {
            // With one scenario Benders finds the thermal commitment sooner, and the extensive form closes what gap is left.
            var handsOver = options.Method == SolveMethod.Auto && program.ScenarioCount == 1;
            Decompose(start, checkpoints, handsOver);
            if (!handsOver || state.IsProved)
            {
                return;
            }
        }

        (Method, extensive) =
            (SolveMethod.Extensive, new ExtensiveSearch(state, program.SecondStageInteger is null ? Local : null));
        start ??= state.Best is null ? Starter?.Find() : null;
        extensive.Run(start, Starter?.Found ?? ScreenedParts.None);
    }

    private void Decompose(Box? start, Checkpointing? checkpoints, bool leavesExactPhase)
    {
        var executor = options.Executor ?? ScenarioExecutor.Local;
        using var remote = executor == ScenarioExecutor.Local
            ? null
            : executor.Open(Subproblem.RequireContinuous(program), Settings);
        var memory = checkpoints?.Memory
            ?? new(new SearchMemory(new CutPool(program, ScenarioGroups.Of(program, options.CutGroups))));
        checkpoints?.Attach(remote ?? Local, memory);
        var search = new BendersSearch(state, memory, remote ?? Local, relaxation => executor.Open(relaxation, Settings))
        {
            LeavesExactPhase = leavesExactPhase,
        };
        search.Run(start);

        // The best point is dispatched here, wherever it was found.
        Local.Found = (remote ?? Local).Found;
    }

    private SolveStatus Verdict()
    {
        if (state.Best is null ? state.IsProved : state.LowerBound >= state.Target
            - SolverTolerance * (1 + Math.Abs(state.UpperBound - program.CostConstant)))
        {
            Warnings.AddRange(
                state.IsProved
                    ? []
                    : ["The gap asked for is finer than the solver's tolerances. It is met as far as they allow."]);
            return state.Best is null ? SolveStatus.Infeasible : SolveStatus.Optimal;
        }

        Warnings.Add("The search ended without proving the gap, because the solver's answers were not accurate enough.");
        return SolveStatus.Failed;
    }
}
