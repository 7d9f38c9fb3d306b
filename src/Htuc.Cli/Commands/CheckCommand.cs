using System.CommandLine;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc check</c>.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new CaseArgument();
        var command = new Command("check", "Check a case.") { input };
        command.SetAction(parsed =>
        {
            var model = input.Read(parsed);
            terminal.Warn(model.Warnings);
            terminal.Line($"The case is valid: {Figures.Size(model)}.");
            return ExitCode.Success;
        });
        return command;
    }
}
