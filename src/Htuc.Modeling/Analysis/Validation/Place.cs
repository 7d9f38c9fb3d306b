using static System.FormattableString;

namespace Htuc.Modeling.Analysis;

/// <summary>Where a rule is checked. Its comparisons allocate nothing unless they fail, and NaN fails them all.</summary>
internal readonly record struct Place(Findings Findings, Component? Component, int? Period)
{
    /// <summary>The unit or group within a plant, in words.</summary>
    public string? Part { get; init; }

    public void AtMost(string rule, string what, double value, double? limit, Measure measure)
    {
        if (limit is { } most && !(value - most <= measure.Tolerance(most)))
        {
            Compare(rule, what, value, "above the limit of", most, measure);
        }
    }

    public void AtLeast(string rule, string what, double value, double? limit, Measure measure)
    {
        if (limit is { } least && !(least - value <= measure.Tolerance(least)))
        {
            Compare(rule, what, value, "below the minimum of", least, measure);
        }
    }

    public void Within(string rule, string what, double value, double least, double? most, Measure measure)
    {
        AtLeast(rule, what, value, least, measure);
        AtMost(rule, what, value, most, measure);
    }

    public void Equal(string rule, string what, double value, double right, Measure measure, string source = "the recomputed")
    {
        if (!(Math.Abs(value - right) <= measure.Tolerance(right)))
        {
            Compare(rule, what, value, $"{(value > right ? "above" : "below")} {source}", right, measure);
        }
    }

    public void Report(string rule, string finding, double amount = 1, string unit = "")
    {
        var who = Component is null ? "The result" : $"The {Component.Kind} '{Component.Name}'";
        var when = (Period, Findings.Scenario) switch
        {
            (null, null) => "",
            (null, var scenario) => $" in scenario '{scenario}'",
            (_, null) => Invariant($" in period {Period + 1}"),
            (_, var scenario) => Invariant($" in period {Period + 1} of scenario '{scenario}'"),
        };
        var message = $"{who}{(Part is null ? "" : $" ({Part})")}{when}: {finding}.";
        Findings.All.Add(new Violation(rule, Component?.Name, Period, Findings.Scenario, amount, unit, message));
    }

    private void Compare(string rule, string what, double value, string relation, double other, Measure measure)
    {
        var amount = Math.Abs(value - other);

        // Enough decimals to show three digits of the difference.
        var decimals = double.IsFinite(amount) ? (int)Math.Clamp(2 - Math.Floor(Math.Log10(amount)), 2, 9) : 0;
        Report(rule, $"{what} is {Show(value)}, {Show(amount)} {relation} {Show(other)}", amount, measure.Unit);

        string Show(double figure) => measure.Show(Math.Round(figure, decimals) + 0.0);
    }
}
