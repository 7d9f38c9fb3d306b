using System.CommandLine;
using Htuc.Cli.Commands;
using Htuc.Modeling;
using Htuc.Modeling.Solvers;

namespace Htuc.Cli;

/// <summary>Runs one command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("htuc", "Hydrothermal unit commitment.")
        {
            SolveCommand.Create(terminal),
            CheckCommand.Create(terminal),
            ScenariosCommand.Create(terminal),
            ValueCommand.Create(terminal),
            EvaluateCommand.Create(terminal),
            CompareCommand.Create(terminal),
            RollCommand.Create(terminal),
            CarryCommand.Create(terminal),
            ConvertCommand.Create(terminal),
            ReportCommand.Create(terminal),
            WorkerCommand.Create(terminal),
        };
        CsvInputs.AddTo(root.Subcommands);

        // A RootCommand would bring these, but would take its name from the assembly.
        root.Add(new System.CommandLine.Help.HelpOption());
        root.Add(new VersionOption());

        // A file name may begin with @, so it does not stand for a file of arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            var command = parsed.CommandResult.Command == root ? "" : $"{parsed.CommandResult.Command.Name} ";
            terminal.Note(
                string.Concat(parsed.Errors.Select(error => $"error: {error.Message}\n")) + $"See 'htuc {command}--help'.");
            return ExitCode.BadInput;
        }

        try
        {
            var code = parsed.Invoke(
                new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            return args.Length == 0 ? ExitCode.BadInput : code;
        }
        catch (Exception error)
        {
            var (code, message) = Explain(error);
            terminal.Note($"error: {(Environment.GetEnvironmentVariable("HTUC_DEBUG") is null ? message : error)}");
            return code;
        }
    }

    private static (int Code, string Message) Explain(Exception error) => error switch
    {
        AggregateException { InnerException: { } inner } => Explain(inner),
        OperationCanceledException => (ExitCode.Failure, "Cancelled."),
        SolverException => (ExitCode.Failure, error.Message),
        OutOfMemoryException => (ExitCode.Failure, "There is not enough memory for this case."),
        ArgumentException { ParamName: { } name } =>
            (ExitCode.BadInput, error.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)),
        UsageException or FormatException or ModelException or IOException or UnauthorizedAccessException or InvalidDataException
            or ArgumentException or NotSupportedException => (ExitCode.BadInput, error.Message),
        _ => (ExitCode.Failure,
            $"{error.Message} This is a fault in htuc ({error.GetType().Name}). Set HTUC_DEBUG=1 for details."),
    };
}
