using System.CommandLine;
using Htuc.Cli.Solving;
using Htuc.Modeling;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc compare</c>.</summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var (input, modelFlags, solveFlags) = (new CaseArgument(), new ModelFlags(), new SolveFlags());
        var names = Flag.Text("--formulations", "NAME,...", "Which to compare. By default count,df1,df2,df3,df4,df5.");
        var output = Flag.Text("--out", "FILE.json", "Write the table.");
        var command = new Command("compare", "Solve a case under each hydro formulation. A time limit holds for each.") { input };
        Array.ForEach([names, .. modelFlags.All.Except([modelFlags.Hpf]), .. solveFlags.General, output], command.Add);
        command.SetAction(parsed =>
        {
            OutputPaths.Check([parsed.GetValue(output)], input.Paths(parsed));
            var formulations = parsed.GetValue(names)?.Split(',', StringSplitOptions.TrimEntries)
                .Select(Named).Distinct().ToList();
            var (options, model) = (solveFlags.Read(parsed), modelFlags.Apply(parsed, input.Read(parsed)));
            var study = Study.Run(terminal, model, token => FormulationComparison.Of(
                model, formulations, options, Study.Notes<FormulationRun>(terminal, run => $"{run.Formulation}: {run.Result}"),
                token));
            terminal.Table(
                ["HPF", "Status", "Variables", "Integer", "Constraints", "Seconds", "Cost", "Bound",
                    "Error", "Fit error", "Undeliverable"],
                study.Runs.Select(Row));
            terminal.Line("Error: scheduled hydro power against the nonlinear physics. Fit error: the planes against it.");
            terminal.Line("Undeliverable: periods of a plant that no number of real units can run.");
            Study.Save(terminal, parsed.GetValue(output), path => StudyFile.Write(study, path));
            return study.Runs.Any(run => run.Result.HasSchedule) ? ExitCode.Success : ExitCode.Failure;
        });
        return command;
    }

    private static HpfFormulation Named(string name) => HpfFormulation.FromName(name)
        ?? throw new UsageException($"--formulations takes count, df1 to df5 or sf1 to sf3, not '{name}'.");

    private static string[] Row(FormulationRun run)
    {
        var (result, size, audit) = (run.Result, run.Result.Statistics, run.Audit?.Total);
        return
        [
            run.Formulation.Name, ResultFile.NameOf(result.Status),
            Figures.Number(size.Variables, "N0"), Figures.Number(size.IntegerVariables, "N0"),
            Figures.Number(size.Constraints, "N0"),
            Figures.Number(result.Elapsed.TotalSeconds, "N1"), Figures.Number(result.Objective),
            Figures.Number(result.LowerBound),
            Figures.Number(audit?.MeanError, "0.00%"), Figures.Number(audit?.MeanFitError, "0.00%"),
            Figures.Number(audit?.UndeliverablePeriods, "N0"),
        ];
    }
}
