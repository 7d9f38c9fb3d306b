namespace Htuc.Modeling;

/// <summary>A rule that a schedule breaks, or that no schedule can meet.</summary>
public sealed record Violation
{
    internal Violation(
        string rule, string? component, int? period, string? scenario, double amount, string unit, string message) =>
        (Rule, Component, Period, Scenario, Amount, Unit, Message) = (rule, component, period, scenario, amount, unit, message);

    /// <summary>The rule's name, such as <c>water_balance</c>.</summary>
    public string Rule { get; }

    /// <summary>The name of the component concerned; null if the rule is about the whole schedule.</summary>
    public string? Component { get; }

    /// <summary>The period, counted from 0; null if the rule is about no single period.</summary>
    public int? Period { get; }

    /// <summary>The scenario's name; null if the rule is the same in every scenario.</summary>
    public string? Scenario { get; }

    /// <summary>How far the rule is missed, in <see cref="Unit"/>. Never negative.</summary>
    public double Amount { get; }

    /// <summary>The unit of the amount, such as MW or hm³. Empty for a cost, a ratio or a plain count.</summary>
    public string Unit { get; }

    /// <summary>All of that as a sentence for people, which counts periods from 1.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
