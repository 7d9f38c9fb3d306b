namespace Htuc.Modeling.IO;

/// <summary>Finds the components of one kind by the names that a file uses for them.</summary>
internal sealed class NameTable<T>(string kind)
    where T : Component
{
    // Each suggestion reads every name.
    private const int MaxSuggestions = 20;

    private readonly Dictionary<string, T> byName = [];
    private Dictionary<string, T?>? byLooks;
    private int misses;

    /// <summary>False once the list itself could not be read, when a name that is not found may well be right.</summary>
    public bool IsComplete { get; set; } = true;

    public void Add(IEnumerable<T> components)
    {
        foreach (var component in components)
        {
            byName.TryAdd(component.Name, component);
        }
    }

    public T? Find(JsonPlace? reference) => reference?.Text() is { } name ? Find(name, reference) : null;

    public T? Find(string name) => byName.GetValueOrDefault(name) ?? ByLooks().GetValueOrDefault(Spelling.Looks(name));

    public T? Find(string name, JsonPlace place)
    {
        var found = Find(name);
        if (found is null && IsComplete)
        {
            place.Report(Absent(name));
        }

        return found;
    }

    /// <summary>Says that a name is unknown, and which was probably meant.</summary>
    public string Absent(string name)
    {
        var nearest = misses++ < MaxSuggestions ? Spelling.Nearest(name, byName.Keys) : null;
        var hint = nearest is not null && Spelling.IsClose(name, nearest) ? $" Did you mean {Wording.Quote(nearest)}?" : "";
        return $"There is no {kind} named {Wording.Quote(name)}.{hint}";
    }

    /// <summary>Reads an object keyed by these names.</summary>
    public Dictionary<T, TValue> ReadMap<TValue>(JsonPlace? map, Func<JsonPlace, TValue> read)
    {
        Dictionary<T, TValue> values = [];
        foreach (var (name, value) in map?.Entries() ?? [])
        {
            if (Find(name, value) is { } component && !values.TryAdd(component, read(value)))
            {
                value.Report($"The {kind} {Wording.Quote(component.Name)} is given twice. Keep one.");
            }
        }

        return values;
    }

    private Dictionary<string, T?> ByLooks() => byLooks ??= byName.Values.GroupBy(component => Spelling.Looks(component.Name))
        .ToDictionary(alike => alike.Key, alike => alike.Count() == 1 ? alike.First() : null);
}
