using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>
/// Checks the fields of one thing. A method returns whether the field passed, so that one mistake is not reported again by each
/// check that builds on it. A series is reported once, at its first bad period.
/// </summary>
internal sealed class Checker(Problems problems, object owner, Func<string> label)
{
    public Horizon? Horizon => problems.Horizon;

    /// <summary>Whether a value lies above a limit by more than the rounding in files and in solvers' results.</summary>
    public static bool Exceeds(double value, double limit) => value > limit + 1e-6 + 1e-9 * Math.Abs(limit);

    public bool Fail(Field field, string value, string expected)
    {
        var found = field.Period is { } period ? $"{value} in period {period + 1}" : value;
        problems.Found.Add(new ModelProblem(label(), field.ToString(), found, expected) { Owner = owner, Place = field });
        return false;
    }

    public bool Present(Field field, object? value, string expected) => value is not null || Fail(field, "missing", expected);

    public bool Between(Field field, double? value, double min, double max, string unit = "") =>
        value is not { } number || number >= min && number <= max
            || Fail(field, Number(number), Span("a number", min, max, unit));

    public bool Positive(Field field, double? value, double max, string unit = "") =>
        value is not { } number || number > 0 && number <= max
        || Fail(field, Number(number), $"a number above 0 and up to {Number(max)} {unit}".TrimEnd());

    public bool Duration(Field field, TimeSpan duration) => duration >= TimeSpan.Zero && duration <= UnitState.LongEnough
        || Fail(field, Hours(duration), $"a time from 0 to {Hours(UnitState.LongEnough)}");

    public bool AtMost(Field field, double value, double limit, string limitName) =>
        !Exceeds(value, limit) || Fail(field, Number(value), $"at most {limitName}, {Number(limit)}");

    public bool AtLeast(Field field, double value, double limit, string limitName) =>
        !Exceeds(limit, value) || Fail(field, Number(value), $"at least {limitName}, {Number(limit)}");

    public bool Length(Field field, long count, long max) =>
        count <= max || Fail(field, $"a list of {Count(count)}", $"at most {Count(max)}");

    /// <summary>Checks the length, where the horizon is known, and the values.</summary>
    public bool Series(Field field, Series? series, double min, double max, string unit = "", bool whole = false)
    {
        if (series is not { } values)
        {
            return true;
        }

        var fits = values.Length is not { } length || length > 0 && length == (Horizon?.Periods ?? length) || Fail(
            field, $"a list of {Count(length)}",
            $"one number, or one for each {(Horizon is null ? "period" : $"of the {Horizon.Periods} periods")}");
        return Values(field, values, min, max, unit, whole) && fits;
    }

    public bool Values(Field field, Series values, double min, double max, string unit = "", bool whole = false)
    {
        for (var t = 0; t < (values.Length ?? 1); t++)
        {
            if (!(values[t] >= min && values[t] <= max) || whole && !double.IsInteger(values[t]))
            {
                return Fail(At(field, t, values), Number(values[t]), Span(whole ? "a whole number" : "a number", min, max, unit));
            }
        }

        return true;
    }

    /// <summary>Checks one series against another in the periods that both have.</summary>
    public bool Each(Field field, Series values, Series others, Func<double, double, bool> isWrong, Func<double, string> expected)
    {
        var periods = Math.Min(values.Length ?? others.Length ?? 1, others.Length ?? int.MaxValue);
        for (var t = 0; t < periods; t++)
        {
            if (isWrong(values[t], others[t]))
            {
                return Fail(At(field, t, values.IsConstant ? others : values), Number(values[t]), expected(others[t]));
            }
        }

        return true;
    }

    public bool NotAbove(Field field, Series values, Series limits, string limitName) =>
        Each(field, values, limits, (value, limit) => value > limit, limit => $"at most {limitName}, {Number(limit)}");

    private static Field At(Field field, int period, Series series) => series.IsConstant ? field : field with { Period = period };

    private static string Span(string what, double min, double max, string unit) =>
        $"{what} from {Number(min)} to {Number(max)} {unit}".TrimEnd();
}
