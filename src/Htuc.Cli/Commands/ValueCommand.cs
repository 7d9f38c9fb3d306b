using System.CommandLine;
using Htuc.Cli.Solving;
using Htuc.Modeling;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc value</c>.</summary>
internal static class ValueCommand
{
    public static Command Create(Terminal terminal)
    {
        var (input, modelFlags, solveFlags) = (new CaseArgument(), new ModelFlags(), new SolveFlags());
        var output = Flag.Text("--out", "FILE.json", "Write the figures with their intervals.");
        var command = new Command("value", "Work out what hedging is worth, and what a perfect forecast would be.") { input };
        Array.ForEach([modelFlags.Hpf, .. solveFlags.General, output], command.Add);
        command.SetAction(parsed =>
        {
            OutputPaths.Check([parsed.GetValue(output)], input.Paths(parsed));
            var (options, model) = (solveFlags.Read(parsed), modelFlags.Apply(parsed, input.Read(parsed)));
            var study = Study.Run(terminal, model, token =>
                StochasticValue.Of(model, options, Study.Notes<string>(terminal, what => $"Solving {what}"), token));
            Show(terminal, model, study);
            Study.Save(terminal, parsed.GetValue(output), path => StudyFile.Write(study, path));
            return study.Stochastic is null ? ExitCode.Failure : ExitCode.Success;
        });
        return command;
    }

    private static void Show(Terminal terminal, HtucModel model, StochasticValue study)
    {
        terminal.Warn(model.RiskAversion is null ? [] : ["These are expected costs: the case's risk aversion is not used."]);
        terminal.Table([model.Currency ?? "", "Found", "At least", "At most"],
        [
            Study.Row("Stochastic optimum", study.Stochastic),
            study.InfeasibleScenarios.Count > 0
                ? ["Forecast's commitment", "infeasible", "", ""]
                : Study.Row("Forecast's commitment", study.ForecastCommitment),
            Study.Row("Wait and see", study.WaitAndSee),
            study is { InfeasibleScenarios.Count: > 0, Stochastic: not null }
                ? ["Value of the stochastic solution", "infinite", "", ""]
                : Study.Row("Value of the stochastic solution", study.ValueOfStochasticSolution),
            Study.Row("Value of perfect information", study.ValueOfPerfectInformation),
        ]);
        if (study.InfeasibleScenarios is [_, ..] names)
        {
            terminal.Line($"The forecast's commitment is infeasible in {Figures.Count(names.Count, "scenario")}: "
                + $"{string.Join(", ", names.Take(10))}{(names.Count > 10 ? " and more" : "")}.");
        }

        foreach (var (what, result) in new[] { ("forecast", study.ForecastResult), ("scenarios", study.StochasticResult) })
        {
            if (result.Status != SolveStatus.Optimal)
            {
                terminal.Line($"The solve of the {what} ended as {result}.");
                CheckCommand.List(terminal, result.Infeasibilities);
            }
        }
    }
}
