using System.CommandLine;
using Htuc.Modeling.IO;
using Htuc.Modeling.Reporting;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc report</c>: the report or the charts of a result that was saved earlier.</summary>
internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new CaseArgument();
        var result = new Argument<string>("RESULT") { Description = "A result file of the case." };
        var page = new Option<string>("--out") { HelpName = "REPORT.html", Description = "Write the report as one page." };
        var charts = new Option<string>("--charts") { HelpName = "FOLDER", Description = "Write each chart as an SVG file." };
        var command = new Command("report", "Draw the report or the charts of a saved result.") { input, result, page, charts };
        command.SetAction(parsed =>
        {
            var (pagePath, folder) = (parsed.GetValue(page), parsed.GetValue(charts));
            if ((pagePath ?? folder) is null)
            {
                throw new UsageException("Say what to write: --out REPORT.html, --charts FOLDER or both.");
            }

            OutputPaths.Check([pagePath], [.. input.Paths(parsed), parsed.GetValue(result)]);
            var report = Report.Of(input.Read(parsed), ResultFile.Read(parsed.GetRequiredValue(result)));
            if (pagePath is not null)
            {
                report.WriteHtml(pagePath);
                terminal.Note($"Wrote {pagePath}");
            }

            if (folder is not null)
            {
                report.WriteCharts(folder);
                terminal.Note($"Wrote {Figures.Count(report.Charts.Count, "chart")} to {folder}");
            }

            return ExitCode.Success;
        });
        return command;
    }
}
