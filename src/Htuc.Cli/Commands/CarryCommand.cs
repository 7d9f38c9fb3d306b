using System.CommandLine;
using Htuc.Cli.Solving;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc carry</c>: from one day's result to the next day's initial state.</summary>
internal static class CarryCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new CaseArgument();
        var result = new Argument<string>("RESULT") { Description = "A result file of the case." };
        var next = new Option<string>("--into") { HelpName = "NEXT", Description = "The next case; by default CASE again." };
        var periods = Flag.Count("--after", "How many periods have been run; by default all.");
        var scenario = Flag.Text("--scenario", "NAME", "The scenario that came true, if the result has several.");
        var output =
            new Option<string>("--out") { HelpName = "FILE.json", Description = "Write the next case here.", Required = true };
        var command = new Command("carry", "Write the next case with the state in which a result leaves the system.")
        {
            input, result, next, periods, scenario, output,
        };
        command.SetAction(parsed =>
        {
            OutputPaths.Check(
                [parsed.GetValue(output)], [.. input.Paths(parsed), parsed.GetValue(result), parsed.GetValue(next)]);
            var model = input.Read(parsed);
            var state = SystemState.After(
                model, ResultFile.Read(parsed.GetRequiredValue(result)), parsed.GetValue(periods), parsed.GetValue(scenario));
            var plain = parsed.GetValue(next) is { } path ? CaseFile.Read(path) : model;

            // Built again, so that no file is written that could not be read.
            var carried = state.ApplyTo(plain).ToBuilder().Build();
            terminal.Warn(carried.ThermalUnits.Where((unit, k) => unit.MustRun[0] > plain.ThermalUnits[k].MustRun[0])
                .Select(unit => $"'{unit.Name}' held too much reserve to stop, so it must run in period 1 of the new case. "
                    + "For the day after, give --into a case without that."));
            Study.Save(terminal, parsed.GetValue(output), file => CaseFile.Write(carried, file));
            return ExitCode.Success;
        });
        return command;
    }
}
