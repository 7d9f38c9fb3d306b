namespace Htuc.Modeling.IO;

/// <summary>The fields of one JSON object, in any letter case. The known fields are those that the reader asks for.</summary>
internal sealed class JsonFields
{
    private readonly Dictionary<string, JsonPlace> unread = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> known = [];

    public JsonFields(JsonPlace place)
    {
        Place = place;
        foreach (var property in place.Element.EnumerateObject())
        {
            var name = property.Name;
            var value = place.Child(name, property.Value);
            if (!unread.TryAdd(name.Trim(), value))
            {
                value.Report($"The field {Wording.Quote(name)} is given twice. Keep one.");
            }
        }
    }

    public JsonPlace Place { get; }

    /// <summary>An optional field: null if it is absent or null. Ask for each field once.</summary>
    public JsonPlace? this[string name] => Take(name) is { IsAbsent: false } value ? value : null;

    /// <summary>A field that must be there. Reading it reports it if it is not.</summary>
    public JsonPlace Required(string name) => Take(name) ?? Place.Child(name, default);

    /// <summary>Accepts whatever has not been asked for.</summary>
    public void IgnoreRest() => unread.Clear();

    public void ReportUnknown()
    {
        foreach (var (name, value) in unread)
        {
            var nearest = Spelling.Nearest(name, known)!;
            value.Report(Spelling.IsClose(name, nearest)
                ? $"Unknown field. Did you mean '{nearest}'?"
                : $"Unknown field. The nearest is '{nearest}'; the fields here are {string.Join(", ", known)}.");
        }
    }

    private JsonPlace? Take(string name)
    {
        known.Add(name);
        return unread.Remove(name, out var value) ? value : null;
    }
}
