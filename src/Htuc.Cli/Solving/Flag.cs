using System.CommandLine;
using System.Globalization;

namespace Htuc.Cli.Solving;

/// <summary>Options whose errors name the flag and say what it takes.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string?> Text(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

    // The parser's own conversion would take "0,005" for 5.
    public static Option<double?> Number(
        string name, string placeholder, string description, string expected, Func<double, bool> isValid) =>
        Parsed<double?>(name, placeholder, description, expected, text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                && isValid(number)
                ? number
                : null);

    public static Option<int?> Count(string name, string description) =>
        Parsed<int?>(name, "N", description, "a whole number from 1", text =>
            int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var count) && count > 0 ? count : null);

    /// <summary>One of some lower-case names, given in any letter case.</summary>
    public static Option<string?> Choice(string name, IReadOnlyList<string> choices, string description) =>
        Parsed(
            name, "NAME", $"{description} One of {string.Join(", ", choices)}.", $"one of {string.Join(", ", choices)}", text =>
            choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)));

    private static Option<T> Parsed<T>(string name, string placeholder, string help, string expected, Func<string, T> parse) =>
        new(name)
        {
            HelpName = placeholder,
            Description = help,
            CustomParser = argument =>
            {
                var value = parse(argument.Tokens[0].Value);
                if (value is null)
                {
                    argument.AddError($"{name} takes {expected}, not '{argument.Tokens[0].Value}'.");
                }

                return value;
            },
        };
}
