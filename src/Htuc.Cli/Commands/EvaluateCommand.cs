using System.CommandLine;
using Htuc.Cli.Solving;
using Htuc.Modeling;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc evaluate</c>: a result's commitment out of sample.</summary>
internal static class EvaluateCommand
{
    private const int DefaultCount = 1000;

    public static Command Create(Terminal terminal)
    {
        var (input, solveFlags) = (new CaseArgument(), new SolveFlags());
        var solved = new Argument<string>("RESULT") { Description = "The result whose commitment is tested." };
        var count = Flag.Count(
            "--count", $"How many fresh scenarios to draw from the case's generator; by default {DefaultCount}.");
        var seed = new Option<long?>("--seed") { HelpName = "S", Description = "The seed of the draw; by default 0." };
        var listed = Flag.Switch("--listed", "Draw none: test on the scenarios of CASE or of --scenarios-csv.");
        var output = Flag.Text("--out", "FILE.json", "Write the figures, and each scenario's cost and deficit.");
        var command = new Command("evaluate", "Test a result's commitment on scenarios that it has not seen.") { input, solved };
        Array.ForEach([count, seed, listed, .. solveFlags.General.Where(IsNotForSearch), output], command.Add);
        command.SetAction(parsed =>
        {
            OutputPaths.Check([parsed.GetValue(output)], [.. input.Paths(parsed), parsed.GetValue(solved)]);
            var (options, result) = (solveFlags.Read(parsed), ResultFile.Read(parsed.GetRequiredValue(solved)));
            var commitment = result.Commitment ?? throw new UsageException("The result holds no schedule.");
            var model = input.Read(parsed).FormulatedAs(result);
            var draws = !parsed.GetValue(listed);
            if (draws ? model.ScenarioGenerator is null : (parsed.GetValue(count) ?? parsed.GetValue(seed)) is not null)
            {
                throw new UsageException(draws
                    ? "The case has no scenarioGenerator. Add one, or test on its scenarios with --listed."
                    : "--listed draws no scenarios, so it takes no --count or --seed.");
            }

            var study = Study.Run(terminal, model, token => draws
                ? OutOfSample.Simulate(
                    model, commitment, parsed.GetValue(count) ?? DefaultCount, parsed.GetValue(seed) ?? 0, options, token)
                : OutOfSample.Evaluate(model, commitment, model.Scenarios, options, token));
            Show(terminal, model, study);
            Study.Save(terminal, parsed.GetValue(output), path => StudyFile.Write(study, path));
            return study.MeanCost is null ? ExitCode.Failure : ExitCode.Success;
        });
        return command;
    }

    private static bool IsNotForSearch(Option flag) =>
        flag.Name is "--threads" or "--solver" or "--gurobi-param" or "--certificate" or "--authority"
        || flag.Name.StartsWith("--cluster", StringComparison.Ordinal);

    private static void Show(Terminal terminal, HtucModel model, OutOfSample study)
    {
        var infeasible = study.Outcomes.Count(outcome => outcome.Cost is null);
        terminal.Line($"Tested on {Figures.Count(study.Outcomes.Count, "scenario")}." + (infeasible == 0 ? "" :
            $" The commitment is infeasible in {infeasible} (probability {Figures.Percent(study.InfeasibleProbability)})."));
        if (study.MeanCost is null)
        {
            return;
        }

        terminal.Table([infeasible == 0 ? "" : "Where it is feasible", "Estimate", "95% from", "to"],
        [
            Study.Row($"Mean cost {model.Currency}".TrimEnd(), study.MeanCost),
            Study.Row("Chance of deficit", study.DeficitProbability, "0.0%"),
            ["Mean deficit MWh", Figures.Number(study.MeanDeficitMwh), "", ""],
            ["Worst deficit MWh", Figures.Number(study.WorstDeficitMwh), "", ""],
            .. StudyFile.Quantiles.Select(probability => new[]
            {
                probability switch { 0 => "Lowest cost", 1 => "Highest cost", _ => $"Cost at {Figures.Percent(probability)}" },
                Figures.Number(study.CostQuantile(probability)), "", "",
            }),
        ]);
    }
}
