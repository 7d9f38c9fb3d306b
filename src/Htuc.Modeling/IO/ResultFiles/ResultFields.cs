namespace Htuc.Modeling.IO;

/// <summary>The kinds of field in a result file. Unknown fields are passed over, so that later releases can add some.</summary>
internal static class ResultFields
{
    public static double Number(this JsonFields fields, string name) => fields.Required(name).Number();

    public static string Text(this JsonFields fields, string name) => fields.Required(name).Text() ?? "";

    public static TimeSpan Seconds(this JsonFields fields, string name) => fields[name]?.Number() is { } seconds and >= 0
        ? TimeSpan.FromTicks((long)Math.Round(Math.Min(seconds, 1e10) * TimeSpan.TicksPerSecond))
        : TimeSpan.Zero;

    public static T Choice<T>(this JsonFields fields, string name)
        where T : struct, Enum
    {
        var place = fields.Required(name);
        var (text, choices) = (place.Text()?.Trim(), Enum.GetValues<T>());
        var index = Array.FindIndex(choices, choice => choice.ToString().Equals(text, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
        {
            place.Expected($"one of {string.Join(", ", choices.Select(ResultFile.NameOf))}");
        }

        return choices[Math.Max(0, index)];
    }

    public static T? Part<T>(this JsonPlace? place, Func<JsonFields, T> read)
        where T : class => place?.Object(fields =>
        {
            var part = read(fields);
            fields.IgnoreRest();
            return part;
        });

    public static T[] Parts<T>(this JsonFields fields, string name, Func<JsonFields, T> read)
        where T : class => [.. fields[name]?.Items().Select(item => item.Part(read)).OfType<T>() ?? []];

    public static NamedList<T> Named<T>(this JsonFields fields, string name, Func<string, JsonFields, T> read)
        where T : NamedResult
    {
        HashSet<string> seen = [];
        return new(fields.Parts(name, part =>
        {
            var place = part.Required("name");
            var text = place.Text();
            if (text is not null && !seen.Add(text))
            {
                place.Report($"The name {Wording.Quote(text)} is given twice.");
            }

            return read(text ?? "", part);
        }));
    }
}
