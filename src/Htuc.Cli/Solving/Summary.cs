using Htuc.Cli.Commands;
using Htuc.Modeling;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Solving;

/// <summary>What a solve prints when it ends.</summary>
internal static class Summary
{
    /// <returns>Whether there is a schedule, and it passes the validator.</returns>
    public static bool Write(Terminal terminal, HtucModel model, SolveResult result)
    {
        var violations = result.HasSchedule ? ScheduleValidator.Validate(model, result) : [];
        terminal.Table(null,
            Rows(model, result, violations).Where(row => row.Value is not null).Select(row => (string[])[row.Label, row.Value!]));
        CheckCommand.List(terminal, [.. result.Infeasibilities, .. violations]);
        return result.HasSchedule && violations.Count == 0;
    }

    private static IEnumerable<(string Label, string? Value)> Rows(
        HtucModel model, SolveResult result, IReadOnlyList<Violation> violations)
    {
        var hasFuture = model.FutureCost is not null;
        yield return ("Status", ResultFile.NameOf(result.Status) + (result.HasSchedule ? "" : ", no schedule"));
        yield return ("Objective", Money(result.Objective));
        yield return ("Lower bound", Money(result.LowerBound));
        if (result.HasSchedule)
        {
            var immediate = hasFuture && result.ImmediateGap is { } gap ? $" ({Figures.Percent(gap)} of the immediate cost)" : "";
            yield return ("Gap", result.Gap is null ? "not proved" : Figures.Percent(result.Gap) + immediate);
            yield return ("Expected cost", result.RiskAversion is null ? null : Money(result.ExpectedCost));
            yield return ("Immediate cost", hasFuture ? Money(result.ImmediateCost) : null);
            yield return ("Future cost", hasFuture ? Money(result.FutureCost) : null);
            yield return (result.Scenarios.Count > 1 ? "Expected energy" : "Energy", Energy(result.ExpectedEnergy!));
            yield return ("Hydro error", violations.Any(found => found.Rule == "shape")
                ? null
                : HydroError(PhysicsAudit.Of(model, result).Total));
            yield return ("Validator", violations.Count == 0
                ? "passed"
                : $"FAILED with {Figures.Count(violations.Count, "violation")}");
        }

        string?[] work = [$"{Figures.Number(result.Elapsed.TotalSeconds)} s", result.Method,
            Figures.Count(result.Statistics.Iterations, "iteration")];
        yield return ("Solve", string.Join(", ", work.Where(part => !string.IsNullOrEmpty(part))));

        string? Money(double? cost) => cost is null ? null : Figures.Money(cost, result.Currency);
    }

    private static string Energy(EnergyTotals energy)
    {
        (string Source, double Mwh)[] parts =
            [("thermal", energy.ThermalMwh), ("hydro", energy.HydroMwh), ("wind", energy.WindMwh),
                ("curtailed", energy.CurtailedMwh)];
        return string.Join(
            ", ", parts.Where(part => Math.Abs(part.Mwh) >= 0.05).Append((Source: "not served", Mwh: energy.DeficitMwh))
            .Select(part => $"{part.Source} {Figures.Number(part.Mwh, "#,0.#")} MWh"));
    }

    private static string? HydroError(AuditTotals audit) => audit.MeanError is not { } mean
        ? null
        : $"{Figures.Number(mean, "0.##%")} against the physics, at worst {Figures.Number(audit.WorstErrorMw, "#,0.#")} MW"
            + (audit.BelowCurveMwh >= 0.05 ? $"; {Figures.Number(audit.BelowCurveMwh, "#,0.#")} MWh below the curve" : "")
            + (audit.UndeliverablePeriods > 0
                ? $"; {Figures.Count(audit.UndeliverablePeriods, "period")} that no units can deliver"
                : "");
}
