using System.Diagnostics;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Formulations;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling;

/// <summary>A whole solve: from a model to a program, through a search, to a result.</summary>
internal static class ModelSolver
{
    public static Task<SolveResult> Start(
        HtucModel model, SolveOptions? options, IProgress<SolveProgress>? progress, CancellationToken token)
    {
        var (resolved, clock) = ((options ?? new()).Resolve(model.ActiveScenarios.Count), Stopwatch.StartNew());
        return SolverThread.RunOnce(() => Solve(model, resolved, clock, progress, token) with { Elapsed = clock.Elapsed });
    }

    private static SolveResult Solve(
        HtucModel model, SolveOptions options, Stopwatch clock, IProgress<SolveProgress>? progress, CancellationToken token)
    {
        if (PlainInfeasibilities.Of(model) is [_, ..] plain)
        {
            return SolveResult.For(model, SolveStatus.Infeasible) with { Method = "arithmetic", Infeasibilities = plain };
        }

        var formulated = new ModelProgram(model, options);
        using var state = new SearchState(formulated.Program, options, clock, progress, token);
        using var solver = new ProgramSolver(state) { Starter = PlantLevelStart.Suits(state) ? new(formulated, state) : null };
        var buildTime = clock.Elapsed;
        var status = solver.Run(options.StartFrom is { } start ? formulated.BoxOf(start, state.FirstStage) : null);
        state.Report(always: true);
        var result = SolveResult.For(model, status) with
        {
            Method = solver.Method == SolveMethod.Benders ? "benders" : "extensive",
            LowerBound = double.IsFinite(state.LowerBound) ? state.LowerBound : null,
            History = state.History,
            Infeasibilities = status == SolveStatus.Infeasible ? InfeasibilityExplanation.Of(model, options, token) : [],
        };
        result = state.Best is null ? result : WithSchedule(result, formulated, state.Best.Point, solver);
        return result with
        {
            Warnings = [.. result.Warnings, .. solver.Warnings, .. SolveWarnings.Of(model, result)],
            Statistics = StatisticsOf(state) with { BuildTime = buildTime },
        };
    }

    private static SolveResult WithSchedule(SolveResult result, ModelProgram formulated, double[] point, ProgramSolver solver)
    {
        var commitment = formulated.CommitmentAt(point);
        var dispatches = new ScenarioDispatch[formulated.Program.ScenarioCount];
        double cost;
        try
        {
            cost = solver.ReadBest(
                solution => dispatches[solution.Scenario] = new DispatchReader(formulated.Context, commitment, solution).Read());
        }
        catch (SolverException error)
        {
            solver.Warnings.Add(error.Message);
            return result with { Status = SolveStatus.Failed };
        }

        return result with
        {
            Objective = cost,
            LowerBound = result.LowerBound > cost ? cost : result.LowerBound,
            Commitment = commitment,
            FirstStageCosts = formulated.Map.CostsOf(commitment, formulated.Program.Expand(point)),
            Dispatches = [.. dispatches],
        };
    }

    private static SolveStatistics StatisticsOf(SearchState state)
    {
        var program = state.Program;
        long Copies(Variable variable) => variable.Kind switch
        {
            VariableKind.FirstStage => 1,
            VariableKind.SecondStage => program.ScenarioCount,
            _ => 0,
        };
        return new()
        {
            Variables = program.Variables.Sum(Copies),
            IntegerVariables = program.Variables.Where(variable => variable.IsInteger).Sum(Copies),
            Constraints = program.FirstRows.Length + (long)program.ScenarioCount * program.SecondRowCount,
            Iterations = state.Iterations,
            Nodes = state.Nodes,
            Cuts = state.Cuts,
            MasterTime = state.MasterClock.Elapsed,
            SubproblemTime = state.SubproblemClock.Elapsed,
            CutTime = state.CutClock.Elapsed,
        };
    }
}
