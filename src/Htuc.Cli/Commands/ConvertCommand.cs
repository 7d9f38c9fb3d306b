using System.CommandLine;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc convert</c>.</summary>
internal static class ConvertCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new CaseArgument();
        var output = new Argument<string>("OUTPUT") { Description = "The case file to write: .json, or .json.gz to gzip it." };
        var command = new Command("convert", "Write a PGLib-UC, MATPOWER or hidr.dat file as a case file.") { input, output };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            RequireNewCaseFile(parsed.GetRequiredValue(input), path);
            var model = input.Read(parsed);
            CaseFile.Write(model, path);
            terminal.Warn(model.Warnings);
            terminal.Line($"Wrote {path}: {Figures.Size(model)}.");
            return ExitCode.Success;
        });
        return command;
    }

    // A conversion drops comments and whatever it cannot represent, so it must not replace its source or, when the two
    // arguments are swapped, another tool's file.
    private static void RequireNewCaseFile(string input, string output)
    {
        if (!output.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            && !output.EndsWith(".json.gz", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"The output is a case file, so its name must end in .json or .json.gz: '{output}'.");
        }

        if (File.Exists(input) && File.Exists(output) && Target(input).Equals(Target(output), StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"The output '{output}' is the input. Choose another name.");
        }
    }

    private static string Target(string path) =>
        File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
