using System.CommandLine;
using Htuc.Cli.Solving;
using Htuc.Modeling;
using Htuc.Modeling.IO;
using Htuc.Modeling.Reporting;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc solve</c>.</summary>
internal sealed class SolveCommand(Terminal terminal)
{
    private const string UnusedCluster = "The cluster was not used: only Benders decomposition spreads scenarios.";

    private readonly CaseArgument input = new();
    private readonly ModelFlags modelFlags = new();
    private readonly SolveFlags solveFlags = new();
    private readonly Option<string?> resultFile = Flag.Text(
        "--out", "RESULT.json", "Write the result; gzipped if it ends in .gz.");
    private readonly Option<string?> csvFolder = Flag.Text("--csv", "FOLDER", "Write the result as tidy tables.");
    private readonly Option<string?> reportFile = Flag.Text("--report", "REPORT.html", "Write the report as one page.");
    private readonly Option<string?> mpsFile = Flag.Text("--write-model", "FILE.mps", "Write the extensive form before solving.");
    private readonly Option<bool> noSolve = Flag.Switch("--no-solve", "Stop after --write-model.");
    private readonly Option<bool> quiet = Flag.Switch("--quiet", "Show no progress.");

    public static Command Create(Terminal terminal) => new SolveCommand(terminal).Define();

    private Command Define()
    {
        var command = new Command("solve", "Find a schedule and prove its gap. Ctrl-C keeps the best one so far.") { input };
        Array.ForEach(
            [.. modelFlags.All, .. solveFlags.All, resultFile, csvFolder, reportFile, mpsFile, noSolve, quiet], command.Add);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var options = solveFlags.Read(parsed);
        var (resultPath, reportPath, mpsPath) = (parsed.GetValue(resultFile), parsed.GetValue(reportFile),
            parsed.GetValue(mpsFile));
        var csvPath = parsed.GetValue(csvFolder);
        if (parsed.GetValue(noSolve) && (mpsPath is null || (resultPath ?? csvPath ?? reportPath) is not null))
        {
            throw new UsageException("--no-solve goes with --write-model, and with no other output.");
        }

        // First, because the other outputs may go into this folder.
        var csvOptions = input.Tables.Options(parsed);
        if (csvPath is not null)
        {
            CsvFile.PrepareFolder(csvPath);
        }

        OutputPaths.Check(
            [resultPath, reportPath, mpsPath, options.CheckpointPath], [.. input.Paths(parsed), .. solveFlags.Paths(parsed)]);
        var model = modelFlags.Apply(parsed, input.Read(parsed));
        var chatter = parsed.GetValue(quiet) ? terminal with { Error = TextWriter.Null, IsInteractive = false } : terminal;
        chatter.Note(model.Name is null ? Figures.Size(model) : $"{model.Name}: {Figures.Size(model)}");
        terminal.Warn(model.Warnings);
        if (mpsPath is not null)
        {
            model.WriteMps(mpsPath, options);
            chatter.Note($"Wrote {mpsPath}");
        }

        if (parsed.GetValue(noSolve))
        {
            return ExitCode.Success;
        }

        var result = Solve(model, options, chatter);
        var saved = Save(resultPath, path => ResultFile.Write(result, path), chatter);
        terminal.Warn(result.Warnings.Except(model.Warnings));
        terminal.Warn(options.Executor is not null && result.Method == "extensive" ? [UnusedCluster] : []);
        var sound = Summary.Write(terminal, model, result);
        saved &= Save(csvPath, path => CsvFile.WriteResult(result, path, csvOptions), chatter);
        saved &= Save(reportPath, path => Report.Of(model, result).WriteHtml(path), chatter);
        return !saved ? ExitCode.BadInput : sound ? ExitCode.Success : ExitCode.Failure;
    }

    private SolveResult Solve(HtucModel model, SolveOptions options, Terminal chatter)
    {
        var cancellation = terminal.ListenForCancel();
        using var silence = terminal.IsProcess ? new NativeSilence() : null;
        using var bounds = new LiveBounds(chatter);
        using var notice = cancellation.Register(bounds.Stopping);
        return model.Solve(options, bounds, cancellation);
    }

    // One file that fails, as on a full disk, must not cost the summary or the other files.
    private bool Save(string? path, Action<string> write, Terminal chatter)
    {
        try
        {
            if (path is not null)
            {
                write(path);
                chatter.Note($"Wrote {path}");
            }

            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Note($"error: {error.Message}");
            return false;
        }
    }
}
