using System.CommandLine;
using Htuc.Cli.Solving;
using Htuc.Modeling;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc scenarios</c>: fits, draws and reduces, in that order, whichever of them is asked for.</summary>
internal sealed class ScenariosCommand(Terminal terminal)
{
    private const string TooLargeToRead = "The table is beyond the size that htuc reads. Keep fewer scenarios to solve with it.";

    private readonly CaseArgument input = new();
    private readonly Option<string?> history = Flag.Text("--history", "FILE.csv", "Fit the generator to a history.");
    private readonly Option<int?> cycle =
        new("--cycle") { HelpName = "PERIODS", Description = "Fit periodic parameters, such as 24." };
    private readonly Option<int?> count =
        new("--count") { HelpName = "N", Description = "Draw N scenarios in place of the case's." };
    private readonly Option<long?> seed = new("--seed") { HelpName = "S", Description = "The seed of the draw; by default 0." };
    private readonly Option<int?> keep =
        new("--reduce-to") { HelpName = "K", Description = "Keep the K that stand best for all." };
    private readonly Option<string?> output = Flag.Text("--out", "FILE", "Write the case, or to a .csv its scenarios.");

    public static Command Create(Terminal terminal)
    {
        var self = new ScenariosCommand(terminal);
        var command = new Command("scenarios", "Fit a scenario generator, draw scenarios, reduce them and write them out.")
        {
            self.input, self.history, self.cycle, self.count, self.seed, self.keep, self.output,
        };
        command.SetAction(self.Run);
        return command;
    }

    private static string Summary(Series values) => values.Min == values.Max
        ? Figures.Number(values.Min, "0.###")
        : $"{Figures.Number(values.Min, "0.###")} to {Figures.Number(values.Max, "0.###")}";

    private int Run(ParseResult parsed)
    {
        var (path, past) = (parsed.GetValue(output), parsed.GetValue(history));
        if (parsed.GetValue(cycle) is not null && past is null
            || parsed.GetValue(seed) is not null && parsed.GetValue(count) is null)
        {
            throw new UsageException("--cycle goes with --history, and --seed with --count.");
        }

        OutputPaths.Check([path], [.. input.Paths(parsed), past]);
        var model = input.Read(parsed);
        model = past is null ? model : Fit(model, past, parsed);
        if (parsed.GetValue(count) is { } drawn)
        {
            var generator = model.ScenarioGenerator
                ?? throw new UsageException("The case has no scenarioGenerator. Add one, or fit one with --history.");
            model = model.ToBuilder().WithScenarios(generator.Generate(model.Horizon, drawn, parsed.GetValue(seed) ?? 0)).Build();
        }
        else if (past is not null && model.Scenarios.Count > 0)
        {
            terminal.Warn(["The case keeps the scenarios that it had. Draw new ones from the fitted generator with --count."]);
        }

        var asTable = path?.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ?? false;
        if (model.Scenarios.Count == 0 && (past is null || asTable || parsed.GetValue(keep) is not null))
        {
            throw new UsageException("The case has no scenarios. Draw some with --count.");
        }

        model = parsed.GetValue(keep) is { } kept ? Reduce(model, kept) : model;
        terminal.Line($"The case has {Figures.Count(model.Scenarios.Count, "scenario")}.");
        if (path is not null)
        {
            Action write = asTable
                ? () => CsvFile.WriteScenarios(model, path, input.Tables.Options(parsed))
                : () => CaseFile.Write(model, path);
            write();
            terminal.Warn(asTable && !ScenarioTable.CanBeRead(model, path) ? [TooLargeToRead] : []);
        }

        terminal.Note(path is null ? "Nothing was written: give --out FILE." : $"Wrote {path}");
        return ExitCode.Success;
    }

    private HtucModel Fit(HtucModel model, string path, ParseResult parsed)
    {
        var fitted = ScenarioGenerator.Fit(
            HistoryFile.Read(path, model, input.Tables.Options(parsed)), parsed.GetValue(cycle) ?? 1);
        terminal.Table(["Site", "Coefficient", "Intercept", "Standard deviation", "Initial"], fitted.Sites.Select(site => new[]
        {
            site.Component.Name, Summary(site.Process.Coefficient), Summary(site.Process.Intercept),
            Summary(site.Process.StandardDeviation), Figures.Number(site.Process.Initial, "0.###"),
        }));

        terminal.Warn((model.ScenarioGenerator?.Sites ?? []).Select(site => site.Component)
            .Except(fitted.Sites.Select(site => site.Component))
            .Select(site => $"The history has no column for '{site.Name}', so the generator no longer varies it."));

        // A history cannot tell a farm's capacity, so bounds that the case gives are kept.
        var builder = fitted.ToBuilder();
        foreach (var (site, old) in fitted.Sites.Join(
            model.ScenarioGenerator?.Sites ?? [], site => site.Component, old => old.Component,
            (site, old) => (site, old.Process)))
        {
            builder.With(site.Component, site.Process with { Min = old.Min, Max = old.Max });
        }

        return model.ToBuilder().WithScenarioGenerator(builder.Build()).Build();
    }

    private HtucModel Reduce(HtucModel model, int kept)
    {
        var reduction = ScenarioReduction.FastForward(model, kept);
        terminal.Line($"Reduced {Figures.Count(model.ActiveScenarios.Count, "scenario")} to {reduction.Scenarios.Count}. "
            + $"The distance left is {Figures.Number(reduction.Distance)} MW; "
            + $"one scenario alone would leave {Figures.Number(reduction.Distances[0])} MW.");
        return model.ToBuilder().WithScenarios(reduction.Scenarios).Build();
    }
}
