using System.CommandLine;
using Htuc.Modeling;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Solving;

/// <summary>The flags that say which variant of a case to solve.</summary>
internal sealed class ModelFlags
{
    private readonly Option<string?> hpf = Flag.Choice(
        "--hpf", ["count", "df1", "df2", "df3", "df4", "df5", "sf1", "sf2", "sf3"],
            "The formulation of plants that have none of their own.");

    private readonly Option<bool> deterministic = Flag.Switch("--deterministic", "Solve the forecast, not the scenarios.");
    private readonly Option<string?> scenario = Flag.Text("--scenario", "NAME", "Solve this scenario alone, as certain.");

    private readonly Option<double?> cvarLevel = Flag.Number(
        "--cvar-level", "A", "The level of the CVaR: 0.95 averages the worst 5%.", "a number from 0 to below 1", level =>
            level is >= 0 and < 1);

    private readonly Option<double?> riskWeight = Flag.Number(
        "--risk-weight", "W", "The weight of the CVaR against the expectation.", "a number from 0 to 1", weight =>
            weight is >= 0 and <= 1);

    /// <summary>For commands that take no other of these flags. The others then read as absent.</summary>
    public Option Hpf => hpf;

    public Option[] All => [hpf, deterministic, scenario, cvarLevel, riskWeight];

    public HtucModel Apply(ParseResult parsed, HtucModel model)
    {
        var (forecast, name) = (parsed.GetValue(deterministic), parsed.GetValue(scenario));
        if (forecast && name is not null)
        {
            throw new UsageException("Give --deterministic or --scenario, not both.");
        }

        if (parsed.GetValue(hpf) is { } formulation)
        {
            model = model.ToBuilder().WithFormulation(HpfFormulation.FromName(formulation)!).Build();
        }

        if (Risk(parsed, model) is { } risk)
        {
            model = forecast || name is not null || model.Scenarios.Count == 0
                ? throw new UsageException("--cvar-level and --risk-weight need the scenarios of a case.")
                : model.ToBuilder().WithRiskAversion(risk.Weight > 0 ? risk : null).Build();
        }

        return forecast ? model.Deterministic() : name is null ? model : model.ForScenario(Find(model, name));
    }

    public static Scenario Find(HtucModel model, string name) =>
        model.Scenarios.FirstOrDefault(one => one.Name == name) ?? throw new UsageException(
            Spelling.Nearest(name, model.Scenarios.Select(one => one.Name)) is { } nearest
                ? $"The case has no scenario '{name}'. The nearest is '{nearest}'."
                : $"The case has no scenario '{name}'.");

    private RiskAversion? Risk(ParseResult parsed, HtucModel model) =>
        (parsed.GetValue(cvarLevel), parsed.GetValue(riskWeight)) switch
        {
            (null, null) => null,
            (_, 0) => new(0, 0),
            ({ } level, { } weight) => new(level, weight),
            var (level, weight) when model.RiskAversion is { } own => new(level ?? own.CvarLevel, weight ?? own.Weight),
            _ => throw new UsageException(
                "Give both --cvar-level and --risk-weight: the case has no risk aversion to take the other from."),
        };
}
