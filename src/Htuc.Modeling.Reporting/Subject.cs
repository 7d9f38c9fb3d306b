using Htuc.Modeling.Analysis;

namespace Htuc.Modeling.Reporting;

/// <summary>A result that is known to fit its model, with what several parts of the report need.</summary>
internal sealed class Subject
{
    public Subject(HtucModel model, SolveResult result)
    {
        (Model, Result) = (model, result);
        Violations = result.HasSchedule ? ScheduleValidator.Validate(model, result) : [];
        if (Violations.FirstOrDefault(violation => violation.Rule is "shape" or "probability") is { } misfit)
        {
            throw new ArgumentException($"The result is not one of this case. {misfit.Message}", nameof(result));
        }

        Audit = result.HasSchedule ? PhysicsAudit.Of(model, result) : null;
        Scenarios = result.ScenarioSelection == ScenarioSelection.Forecast || model.Scenarios.Count == 0
            ? new() { [Scenario.Forecast.Name] = Scenario.Forecast }
            : model.Scenarios.ToDictionary(scenario => scenario.Name);
    }

    public HtucModel Model { get; }

    public SolveResult Result { get; }

    public IReadOnlyList<Violation> Violations { get; }

    public PhysicsAudit? Audit { get; }

    public Dictionary<string, Scenario> Scenarios { get; }

    public int Periods => Result.Periods;

    public double PeriodHours => Result.PeriodLength.TotalHours;

    public bool IsUncertain => Result.Scenarios.Count > 1;

    /// <summary>The unit of costs on an axis.</summary>
    public string Currency => string.IsNullOrWhiteSpace(Result.Currency) ? "currency" : Plots.Label(Result.Currency, 80);

    /// <summary>The sum of some series, by period.</summary>
    public double[] Sum(IEnumerable<IReadOnlyList<double>> series)
    {
        var total = new double[Periods];
        foreach (var values in series)
        {
            for (var t = 0; t < total.Length; t++)
            {
                total[t] += values[t];
            }
        }

        return total;
    }

    /// <summary>How a series varies over the scenarios.</summary>
    public Spread OverScenarios(Func<ScenarioDispatch, IReadOnlyList<double>> series) =>
        new([.. Result.Dispatches.Select(dispatch => (series(dispatch), dispatch.Probability))]);
}
