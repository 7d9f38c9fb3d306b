using System.CommandLine;
using Htuc.Modeling;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc check</c>: vets a case, or a result against its case.</summary>
internal static class CheckCommand
{
    private const int ViolationsShown = 50;

    public static Command Create(Terminal terminal)
    {
        var input = new CaseArgument();
        var result = new Argument<string?>("RESULT") { Description = "A result of the case.", Arity = ArgumentArity.ZeroOrOne };
        var all = new Option<bool>("--all") { Description = $"List every violation, not only the first {ViolationsShown}." };
        var command = new Command("check", "Check a case, or recompute every rule and cost of a result.") { input, result, all };
        command.SetAction(parsed =>
        {
            var model = input.Read(parsed);
            terminal.Warn(model.Warnings);
            if (parsed.GetValue(result) is { } path)
            {
                return Check(terminal, model, ResultFile.Read(path), parsed.GetValue(all) ? int.MaxValue : ViolationsShown);
            }

            terminal.Line($"The case is valid: {Figures.Size(model)}.");
            return ExitCode.Success;
        });
        return command;
    }

    public static void List(Terminal terminal, IReadOnlyList<Violation> violations, int most = ViolationsShown)
    {
        foreach (var violation in violations.Take(most))
        {
            terminal.Line($"  {violation.Rule}: {violation.Message}");
        }

        if (violations.Count > most)
        {
            terminal.Line($"  ... and {Figures.Count(violations.Count - most, "more", "more")}.");
        }
    }

    private static int Check(Terminal terminal, HtucModel model, SolveResult result, int most)
    {
        var violations = ScheduleValidator.Validate(model, result);
        if (violations.Count == 0)
        {
            terminal.Line($"The result is valid: it meets every rule in {Figures.Count(result.Dispatches.Count, "scenario")}, "
                + $"and its objective is {Figures.Money(result.Objective, model.Currency)}.");
            return ExitCode.Success;
        }

        var byRule = violations.CountBy(violation => violation.Rule).Select(rule => $"{rule.Key} {rule.Value}");
        terminal.Line($"The result is not valid: {Figures.Count(violations.Count, "violation")} ({string.Join(", ", byRule)}).");
        List(terminal, violations, most);
        return ExitCode.Failure;
    }
}
