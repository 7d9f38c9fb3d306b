namespace Htuc.Modeling.Reporting;

/// <summary>The tables of costs, of energy and of the error against the physics.</summary>
internal static class Totals
{
    public static void Write(Html html, Subject subject)
    {
        var result = subject.Result;
        var (first, second, energy) = (result.FirstStageCosts, result.ExpectedScenarioCosts!, result.ExpectedEnergy!);
        html.Element("h2", subject.IsUncertain ? "Expected totals" : "Totals");
        html.Element("div class=\"panels\"", () =>
        {
            Table("Cost", subject.Currency, "#,0.00",
                ("Hours on", first?.Fixed), ("Starts", first?.Startup), ("Stops", first?.Shutdown), ("Energy", second.Variable),
                ("Load not served", second.Deficit), ("Overloads", second.Overload),
                ("Reserve shortfall", second.ReserveShortfall), ("Own rules", first?.Rules + second.Rules),
                ("Future", second.Future), ("Total", result.ExpectedCost));
            Table("Energy", "MWh", "#,0.0",
                ("Thermal", energy.ThermalMwh), ("Hydro", energy.HydroMwh), ("Wind", energy.WindMwh),
                ("Curtailed", energy.CurtailedMwh), ("Not served", energy.DeficitMwh));
            if (subject.Audit is { MeanError: { } error, Total: var audit })
            {
                html.Table(
                [
                    ["Hydro against the physics", ""], ["Mean error", Text.Percent(error)],
                    ["Worst error", $"{Text.Number(audit.WorstErrorMw, "#,0.0")} MW"],
                    ["Overstated", $"{Text.Number(audit.OverstatedMwh, "#,0.0")} MWh"],
                    ["Below the curve", $"{Text.Number(audit.BelowCurveMwh, "#,0.0")} MWh"],
                    ["Periods no units can deliver", Text.Number(audit.UndeliverablePeriods)],
                ]);
            }
        });

        void Table(string what, string unit, string format, params (string Label, double? Value)[] rows) => html.Table(rows
            .Where(row => Math.Abs(row.Value ?? 0) >= 0.005 || row.Label == "Total")
            .Select(row => (string[])[row.Label, Text.Number(row.Value, format)]).Prepend([what, unit]));
    }
}
