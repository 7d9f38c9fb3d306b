using System.CommandLine;
using Htuc.Cli.Solving;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc roll</c>.</summary>
internal static class RollCommand
{
    public static Command Create(Terminal terminal)
    {
        var (input, modelFlags, solveFlags) = (new CaseArgument(), new ModelFlags(), new SolveFlags());
        var step = Hours("--step", "The hours that each solve decides; by default 24.");
        var lookAhead = Hours("--look-ahead", "Further hours that each solve plans for; by default 0.");
        var actual = Flag.Text("--actual", "NAME", "The scenario that comes true; by default the forecast.");
        var output = Flag.Text("--out", "RESULT.json", "Write the joined schedule.");
        var command = new Command("roll", "Solve a long case step after step, and join the schedules.") { input };
        Array.ForEach(
            [step, lookAhead, actual, .. modelFlags.All.Where(flag => flag.Name != "--scenario"), .. solveFlags.General, output],
            command.Add);
        command.SetAction(parsed =>
        {
            OutputPaths.Check([parsed.GetValue(output)], input.Paths(parsed));
            var whole = input.Read(parsed);
            var model = modelFlags.Apply(parsed, whole);
            var options = new RollingOptions
            {
                Step = TimeSpan.FromHours(parsed.GetValue(step) ?? 24),
                LookAhead = TimeSpan.FromHours(parsed.GetValue(lookAhead) ?? 0),
                Actual = parsed.GetValue(actual) is { } name ? ModelFlags.Find(whole, name) : null,
                Solve = solveFlags.Read(parsed),
            };
            var progress = Study.Notes<RollingStep>(terminal, done => $"From period {done.FirstPeriod + 1}: {done.Plan}");
            var schedule = Study.Run(terminal, model, token => RollingHorizon.Solve(model, options, progress, token)).Schedule;
            Study.Save(terminal, parsed.GetValue(output), path => ResultFile.Write(schedule, path));
            terminal.Warn(schedule.Warnings.Except(model.Warnings));
            var judged = options.Actual is null ? model.Deterministic() : model.ForScenario(options.Actual);
            return Summary.Write(terminal, judged, schedule) ? ExitCode.Success : ExitCode.Failure;
        });
        return command;
    }

    private static Option<double?> Hours(string name, string description) =>
        Flag.Number(name, "HOURS", description, "a number of hours from 0 to a million", hours => hours is >= 0 and <= 1e6);
}
