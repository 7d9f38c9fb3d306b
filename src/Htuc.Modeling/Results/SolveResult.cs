using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Htuc.Modeling;

/// <summary>The outcome of a solve: its status, the best schedule found and the bound proved. Thread-safe.</summary>
/// <remarks>Costs are in the model's currency. Those that need a schedule are null without one.</remarks>
public sealed partial record SolveResult
{
    internal SolveResult()
    {
    }

    /// <summary>Why the solve ended.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Whether there is a commitment, with a dispatch for each scenario.</summary>
    [MemberNotNullWhen(true, nameof(Commitment))]
    public bool HasSchedule => Commitment is not null;

    /// <summary>What was minimised: the expected cost, or under <see cref="RiskAversion"/> its blend with the CVaR.</summary>
    public double? Objective { get; internal init; }

    /// <summary>No schedule has a lower objective than this; null if no bound was proved.</summary>
    public double? LowerBound { get; internal init; }

    // The totals below follow from the rest. A result read from a file keeps the ones stated there, for the validator to judge.

    /// <summary>(objective − lower bound) / |objective|, as a fraction.</summary>
    public double? Gap { get => field ?? Gaps.Relative(Objective, LowerBound, Objective); internal init; }

    /// <summary>(objective − lower bound) / |immediate cost|: the gap to watch where the future cost dwarfs all else.</summary>
    public double? ImmediateGap { get => field ?? Gaps.Relative(Objective, LowerBound, ImmediateCost); internal init; }

    /// <summary>The immediate and the future cost. It is the objective, except under <see cref="RiskAversion"/>.</summary>
    public double? ExpectedCost { get => field ?? (ImmediateCost + FutureCost); internal init; }

    /// <summary>The expected cost within the horizon, of both stages.</summary>
    public double? ImmediateCost { get => field ?? (FirstStageCosts?.Total + ExpectedScenarioCosts?.Immediate); internal init; }

    /// <summary>The expected future cost of the water left at the end; 0 in a model without one.</summary>
    public double? FutureCost { get => field ?? ExpectedScenarioCosts?.Future; internal init; }

    /// <summary>The expected energy by source, and the expected deficit.</summary>
    public EnergyTotals? ExpectedEnergy
    {
        get => field ?? (HasSchedule ? EnergyTotals.Expected(Dispatches, PeriodLength.TotalHours) : null);
        internal init;
    }

    /// <summary>What the commitment costs, by kind.</summary>
    public FirstStageCosts? FirstStageCosts { get; internal init; }

    /// <summary>The probability-weighted mean of the dispatches' costs, by kind.</summary>
    public ScenarioCosts? ExpectedScenarioCosts => HasSchedule ? ScenarioCosts.Expected(Dispatches) : null;

    /// <summary>The time that the solve took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The name of the method used, such as <c>extensive</c> or <c>benders</c>.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The model's name, if it has one.</summary>
    public string? ModelName { get; internal init; }

    /// <summary>The model's currency, if it names one.</summary>
    public string? Currency { get; internal init; }

    /// <summary>The number of periods, and so the length of every series.</summary>
    public int Periods { get; internal init; }

    /// <summary>The length of one period.</summary>
    public TimeSpan PeriodLength { get; internal init; }

    /// <summary>The risk aversion in the objective; null if the plain expectation was minimised.</summary>
    public RiskAversion? RiskAversion { get; internal init; }

    /// <summary>The formulation of each hydro plant.</summary>
    public NamedList<PlantFormulation> Formulations { get; internal init; } = [];

    /// <summary>Which scenarios of the case were solved.</summary>
    public ScenarioSelection ScenarioSelection { get; internal init; }

    /// <summary>The scenarios solved, with their probabilities. They are listed also when no schedule was found.</summary>
    public NamedList<SolvedScenario> Scenarios { get; internal init; } = [];

    /// <summary>Which units run when; null without a schedule.</summary>
    public Commitment? Commitment { get; internal init; }

    /// <summary>The dispatch of each scenario solved; empty without a schedule.</summary>
    public NamedList<ScenarioDispatch> Dispatches { get; internal init; } = [];

    /// <summary>How the bounds moved, oldest first.</summary>
    public IReadOnlyList<SolveProgress> History { get; internal init; } = [];

    /// <summary>What you should know before acting on this result, as sentences.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>For <see cref="SolveStatus.Infeasible"/>: the rules that cannot be met, and by how much.</summary>
    public IReadOnlyList<Violation> Infeasibilities { get; internal init; } = [];

    /// <summary>The size of the problem, and where the time went.</summary>
    public SolveStatistics Statistics { get; internal init; } = new();

    /// <summary>The status, the objective and the gap, or the first cause of infeasibility, on one line.</summary>
    public override string ToString() => (HasSchedule, Gap) switch
    {
        (false, _) when Infeasibilities is [var first, ..] => $"{Status}: no schedule. {first}"
            + (Infeasibilities.Count > 1 ? $" Infeasibilities lists {Wording.Count(Infeasibilities.Count - 1)} more." : ""),
        (false, _) => $"{Status}: no schedule",
        (true, null) => string.Create(CultureInfo.InvariantCulture, $"{Status}: objective {Objective:N2}, no proved gap"),
        (true, _) => string.Create(CultureInfo.InvariantCulture, $"{Status}: objective {Objective:N2}, gap {Gap:0.####%}"),
    };

    /// <summary>A result with no schedule yet, which records what is being solved.</summary>
    internal static SolveResult For(HtucModel model, SolveStatus status) => new()
    {
        Status = status,
        ModelName = model.Name,
        Currency = model.Currency,
        Periods = model.Horizon.Periods,
        PeriodLength = model.Horizon.PeriodLength,
        RiskAversion = model.RiskAversion,
        Formulations =
        [
            .. model.HydroPlants.Select(plant =>
                new PlantFormulation(plant.Name, model.FormulationOf(plant).Name, model.FormulationOf(plant).Detail)),
        ],
        ScenarioSelection = model.Scenarios.Count switch
        {
            0 => ScenarioSelection.Forecast,
            1 => ScenarioSelection.One,
            _ => ScenarioSelection.All,
        },
        Scenarios = [.. model.ActiveScenarios.Select(scenario => new SolvedScenario(scenario.Name, scenario.Probability))],
        Warnings = model.Warnings,
    };
}
