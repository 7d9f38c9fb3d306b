using System.Globalization;
using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Analysis;

/// <summary>Says in a planner's words that a constraint cannot be met, and which constraints to blame first.</summary>
internal static class RuleWording
{
    // A limit is blamed before a machine's own range, and a given commitment last of all.
    private const double Limit = 1, Machine = 100, Given = 1000;

    private static readonly Dictionary<string, (string Unit, string Phrase, double Penalty)> Known = new()
    {
        ["power_balance"] = ("MW", "has {0} more supply than load", Limit),
        ["line_limit"] = ("MW", "carries {0} more than its limit", 0.9 * Limit),
        ["reserve_requirement"] = ("MW", "is {0} short of its reserve", 0.5 * Limit),
        ["min_volume"] = ("hm³", "falls {0} below its minimum volume", Limit),
        ["max_volume"] = ("hm³", "rises {0} above its maximum volume", Limit),
        ["final_volume"] = ("hm³", "ends {0} below its final volume", Limit),
        ["min_outflow"] = ("m³/s", "releases {0} less than its minimum outflow", Limit),
        ["max_outflow"] = ("m³/s", "releases {0} more than its maximum outflow", Limit),
        ["spill_limit"] = ("m³/s", "spills {0} more than its given or default spill limit", Limit),
        ["min_wind"] = ("MW", "gives {0} less than its minimum", Machine),
        ["min_power"] = ("MW", "runs {0} below its minimum power", Machine),
        ["max_power"] = ("MW", "runs {0} above its maximum power", Machine),
        ["min_flow"] = ("m³/s", "turbines {0} less than its minimum flow", Machine),
        ["max_flow"] = ("m³/s", "turbines {0} more than its maximum flow", Machine),
        ["ramp_up"] = ("MW", "rises {0} more than its ramp or start-up limit allows", Machine),
        ["ramp_down"] = ("MW", "falls {0} more than its ramp or shutdown limit allows", Machine),
        ["shutdown_limit"] = ("MW", "is {0} above its shutdown limit", Machine),
        ["production"] = ("MW", "needs {0} more than its head and flow can give", Machine),
        ["head_product"] = ("m", "has a head {0} outside its range", Machine),
        ["initial_state"] = ("", "leaves its initial state before its minimum time is over", Machine),
        ["min_up_time"] = ("", "stops before its minimum up time is over", Machine),
        ["min_down_time"] = ("", "starts before its minimum down time is over", Machine),
        ["max_startups"] = ("", "passes its limit on starts by {0}", Machine),
        ["must_run"] = ("", "must run, but cannot", Limit),
        ["min_units_on"] = ("", "is {0} short of its least number of running units", Limit),
        ["availability"] = ("", "has to run while it is unavailable", Machine),
        ["units_out"] = ("", "needs {0} of the units that are out of service", Machine),
        ["fixed_commitment"] = ("", "cannot keep its given state", Given),
    };

    private static readonly HashSet<string> Definitions =
    [
        "water_balance", "group_flow", "group_power", "unit_count", "unit_order", "start_count", "equal_flow", "loss_line",
        "future_cost", "cost_curve", "warm_start_after_stop", "warm_start_is_start", "wind_limit", "deficit_limit",
    ];

    /// <summary>The cost of breaking a constraint by one unit; null for one that only defines a quantity.</summary>
    public static double? PenaltyOf(Label label) =>
        Definitions.Contains(label.Name) ? null : Known.TryGetValue(label.Name, out var known) ? known.Penalty : 0.5 * Limit;

    /// <param name="label">The constraint.</param>
    /// <param name="scenario">The scenario's name, or null if it makes no difference.</param>
    /// <param name="amount">How far it is missed.</param>
    /// <param name="isBelow">Whether its left side is too low, rather than too high.</param>
    public static Violation Describe(Label label, string? scenario, double amount, bool isBelow)
    {
        var (unit, phrase, _) = Known.GetValueOrDefault(label.Name, ("", "", 0));
        var owner = Convert.ToString(label.Owner, CultureInfo.InvariantCulture) is { Length: > 0 } name ? name : null;
        var figure = $"{amount.ToString(amount < 0.1 ? "G2" : "0.##", CultureInfo.InvariantCulture)} {unit}".TrimEnd();
        phrase = label.Name == "power_balance" && isBelow ? "is {0} short of its load" : phrase;
        var sentence = phrase.Length > 0
            ? $"{owner ?? "The system"} {phrase.Replace("{0}", figure, StringComparison.Ordinal)}"
            : $"The rule '{label.Name}'{(owner is null ? "" : $" of {owner}")} is missed by {figure}";
        var when = (label.Period + 1, scenario) switch
        {
            (null, null) => "",
            (null, _) => $" in scenario {scenario}",
            (var period, null) => FormattableString.Invariant($" in period {period}"),
            (var period, _) => FormattableString.Invariant($" in period {period} of scenario {scenario}"),
        };
        return new Violation(label.Name, owner, label.Period, scenario, amount, unit, $"{sentence}{when}.");
    }
}
