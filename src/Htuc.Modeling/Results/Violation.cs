namespace Htuc.Modeling;

/// <summary>A rule that a schedule breaks, or that no schedule can meet.</summary>
/// <param name="Rule">The rule's name, such as <c>water_balance</c>.</param>
/// <param name="Component">The name of the component concerned; null if the rule is about the whole schedule.</param>
/// <param name="Period">The period, counted from 0; null if the rule is about no single period.</param>
/// <param name="Scenario">The scenario's name; null if the rule is the same in every scenario.</param>
/// <param name="Amount">How far the rule is missed, in <paramref name="Unit"/>. Never negative.</param>
/// <param name="Unit">The unit of the amount, such as MW or hm³. Empty for a cost, a ratio or a plain count.</param>
/// <param name="Message">All of that as a sentence for people, which counts periods from 1.</param>
public sealed record Violation(
    string Rule, string? Component, int? Period, string? Scenario, double Amount, string Unit, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => Message;
}
