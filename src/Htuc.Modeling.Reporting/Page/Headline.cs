namespace Htuc.Modeling.Reporting;

/// <summary>The top of the page: what was solved, how it ended, and what it costs.</summary>
internal static class Headline
{
    public static void Write(Html html, Subject subject, string title)
    {
        var result = subject.Result;
        html.Element("h1", title);
        html.Each("p class=\"facts\"", Facts(subject), fact => html.Element("span", fact));
        html.Element("p class=\"badges\"", () =>
        {
            var mood = result.Status == SolveStatus.Optimal ? "good" : result.HasSchedule ? "fair" : "bad";
            html.Element($"span class=\"{mood}\"", Status(result) + (result.HasSchedule ? "" : ": no schedule"));
            html.Element("span class=\"good\"", result.HasSchedule && subject.Violations.Count == 0
                ? "Passed the validator"
                : null);
            html.Element("a class=\"bad\" href=\"#violations\"", Some(subject.Violations.Count, "violation"));
            html.Element("a class=\"fair\" href=\"#warnings\"", Some(result.Warnings.Count, "warning"));
        });
        html.Each("dl", Cards(subject).Where(card => card.Value is not null), card => html.Element("div", () =>
        {
            html.Element("dt", card.Label);
            html.Element("dd", card.Value);
            html.Element("dd class=\"note\"", card.Note);
        }));

        static string? Some(int count, string what) => count > 0 ? Text.Count(count, what) : null;
    }

    private static string Status(SolveResult result) => result.Status switch
    {
        SolveStatus.Optimal => "Optimal within the gap asked for",
        SolveStatus.TimeLimit => "Stopped at the time limit",
        SolveStatus.IterationLimit => "Stopped at the iteration limit",
        _ => result.Status.ToString(),
    };

    private static IEnumerable<string> Facts(Subject subject)
    {
        var (model, result) = (subject.Model, subject.Result);
        (int Count, string One, string? Many)[] sizes =
        [
            (model.Network.Buses.Count, "bus", "buses"), (model.ThermalUnits.Count, "thermal unit", null),
            (model.HydroPlants.Count, "hydro plant", null),
        ];
        return
        [
            $"{Text.Count(result.Periods, "period")} of {Text.Number(subject.PeriodHours, "0.###")} h",
            result.ScenarioSelection switch
            {
                ScenarioSelection.Forecast => "the forecast",
                ScenarioSelection.One when result.Scenarios is [var one] => $"scenario {one.Name}",
                _ => Text.Count(result.Scenarios.Count, "scenario"),
            },
            .. sizes.Where(size => size.Count > 0).Select(size => Text.Count(size.Count, size.One, size.Many)),
        ];
    }

    private static (string Label, string? Value, string? Note)[] Cards(Subject subject)
    {
        var (result, hasFuture) = (subject.Result, subject.Model.FutureCost is not null);
        var risk = result.RiskAversion is { } aversion
            ? $"{Text.Percent(aversion.Weight)} on the CVaR at {Text.Percent(aversion.CvarLevel)}"
            : null;
        return
        [
            ("Objective", Money(result.Objective), risk ?? (subject.IsUncertain ? "expected cost" : "total cost")),
            ("Immediate cost", hasFuture ? Money(result.ImmediateCost) : null, "within the horizon"),
            ("Future cost", hasFuture ? Money(result.FutureCost) : null, "of the water left"),
            ("Lower bound", Money(result.LowerBound), "proved"),
            ("Gap", !result.HasSchedule ? null : result.Gap is null ? "not proved" : Text.Percent(result.Gap),
                hasFuture && result.ImmediateGap is { } gap ? $"{Text.Percent(gap)} of the immediate cost" : null),
            ("Load not served", result.ExpectedEnergy is { } energy ? $"{Text.Number(energy.DeficitMwh, "#,0.##")} MWh" : null,
                subject.IsUncertain ? "expected" : null),
        ];

        string? Money(double? cost) =>
            cost is null
                ? null
                : $"{Text.Number(cost, Math.Abs(cost.Value) < 1e4 ? "#,0.00" : "#,0")} {result.Currency}".TrimEnd();
    }
}
