using System.Diagnostics;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Analysis;

/// <summary>
/// Explains an infeasible model by the schedule that comes nearest to being feasible: constraints may be broken at a price,
/// and those that it still breaks are reported.
/// </summary>
internal static class InfeasibilityExplanation
{
    public const int MostReported = 100;

    private const double Tolerance = 1e-5;

    public static List<Violation> Of(HtucModel model, SolveOptions asked, CancellationToken token)
    {
        // Tight rows each hold several rules at once, so they would not say which one fails.
        var options = new SolveOptions
        {
            Gap = 0.01,
            TimeLimit = asked.TimeLimit ?? TimeSpan.FromSeconds(60),
            Threads = asked.Threads,
            Solver = asked.Solver,
            FixedCommitment = asked.FixedCommitment,
            Techniques = new() { TightRows = false },
        }.Resolve(model.ActiveScenarios.Count);
        var (clock, program) = (Stopwatch.StartNew(), new ModelProgram(model, options).Program);
        var found = InFirstStage(program, Search) is [_, ..] first ? first : InScenarios(model, program, Search);
        const string NoCause = "No schedule meets every constraint. The search for the cause ended without one.";
        return found.Count > 0
            ? [.. found.OrderByDescending(v => v.Amount).DistinctBy(v => (v.Rule, v.Component, v.Period, v.Scenario))
                .Take(MostReported).OrderBy(v => v.Period)]
            : [new Violation("infeasible", null, null, null, 0, "", NoCause)];

        SearchState Search(TwoStageProgram elastic) => new(elastic, options, clock, progress: null, token);
    }

    private static List<Violation> InFirstStage(TwoStageProgram program, Func<TwoStageProgram, SearchState> search)
    {
        var (variables, costs) =
            (program.First.Select((v, place) => Copy(v, place)).ToList(), new double[program.First.Length].ToList());
        var rows = Array.ConvertAll(program.FirstRows, row =>
            row with { Indices = Array.ConvertAll(row.Indices, j => program.Positions[j]) });
        var elastic = Array.ConvertAll(rows, row => RuleWording.PenaltyOf(row.Label) is { } penalty
            ? row with { Indices = [.. row.Indices, Slack(penalty), Slack(penalty)], Coefficients = [.. row.Coefficients, 1, -1] }
            : row);
        var alone =
            new TwoStageProgram([.. variables]) { Costs = [.. costs], FirstRows = elastic, Scenarios = [new("all", 1, [])] };
        using var state = search(alone);
        return Broken(state, solution => Broken(rows, solution.Values, null));

        static Variable Copy(Variable v, int index) => new(index, v.Label, v.Kind, v.Lower, v.Upper) { IsInteger = v.IsInteger };

        int Slack(double penalty)
        {
            variables.Add(new Variable(variables.Count, new("slack"), VariableKind.FirstStage, 0, double.PositiveInfinity));
            costs.Add(penalty);
            return variables.Count - 1;
        }
    }

    private static List<Violation> InScenarios(
        HtucModel model, TwoStageProgram program, Func<TwoStageProgram, SearchState> search)
    {
        // Lines that may already be overloaded at a price are never the cause.
        var lines = model.Network.OverloadCostPerMwh is null && program.Family is { } family ? new SoftFamily(family) : null;
        var elastic = program with
        {
            Costs = new double[program.Costs.Length],
            CostConstant = 0,
            TerminalCost = LinearExpression.Zero,
            Risk = null,
            SecondRows = Array.ConvertAll(program.SecondRows, Soften),
            Family = lines,
            Scenarios = [.. program.Scenarios.Select(scenario => scenario with { Probability = 1.0 / program.ScenarioCount })],
        };
        using var state = search(elastic);
        return Broken(state, solution => Broken(
            [.. elastic.SecondRows, .. lines?.FindBroken(solution.Values, _ => false).Select(member => lines[member]) ?? []],
            solution.Values,
            model.Scenarios.Count > 0 ? program.Scenarios[solution.Scenario].Name : null));
    }

    private static Row Soften(Row row) => row with { Penalty = RuleWording.PenaltyOf(row.Label) };

    private static List<Violation> Broken(SearchState state, Func<ScenarioSolution, IEnumerable<Violation>> read)
    {
        using var solver = new ProgramSolver(state);
        var byScenario = new List<Violation>[state.Program.ScenarioCount];
        if (solver.Run(start: null) == SolveStatus.Failed || state.Best is null)
        {
            return [];
        }

        try
        {
            solver.ReadBest(solution => byScenario[solution.Scenario] = [.. read(solution)]);
            return [.. byScenario.SelectMany(violations => violations)];
        }
        catch (SolverException)
        {
            // The verdict is proved already, and stands without its cause.
            return [];
        }
    }

    private static IEnumerable<Violation> Broken(Row[] rows, double[] values, string? scenario) =>
        from row in rows
        let amount = row.ViolationAt(values)
        where amount > Tolerance
        select RuleWording.Describe(row.Label, scenario, amount, isBelow: row.ValueAt(values) < row.Lower);

    private sealed class SoftFamily(RowFamily hard) : RowFamily
    {
        public override int Count => hard.Count;

        public override Row this[int member] => Soften(hard[member]);

        public override IEnumerable<int> FindBroken(double[] values, Func<int, bool> isStated) =>
            hard.FindBroken(values, isStated);

        public override IEnumerable<double> DefiningNumbers() => hard.DefiningNumbers();
    }
}
