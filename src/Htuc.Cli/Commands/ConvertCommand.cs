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
            OutputPaths.Check([path], input.Paths(parsed));
            RequireCaseFile(path);
            var model = input.Read(parsed);
            CaseFile.Write(model, path);
            terminal.Warn(model.Warnings);
            terminal.Line($"Wrote {path}: {Figures.Size(model)}.");
            return ExitCode.Success;
        });
        return command;
    }

    // Swapped arguments must not replace another tool's file.
    private static void RequireCaseFile(string output)
    {
        if (!output.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            && !output.EndsWith(".json.gz", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"The output is a case file, so its name must end in .json or .json.gz: '{output}'.");
        }

        if (File.Exists(output) && ForeignFormats.IsPglib(output))
        {
            throw new UsageException($"The output '{output}' is a PGLib-UC file. The input comes first, and then the output.");
        }
    }
}
