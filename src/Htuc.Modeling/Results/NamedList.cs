using System.Collections;
using System.Runtime.CompilerServices;

namespace Htuc.Modeling;

/// <summary>Parts of a result in the model's order, which can also be looked up by name. Safe to share between threads.</summary>
/// <typeparam name="T">The kind of part.</typeparam>
[CollectionBuilder(typeof(NamedList), nameof(NamedList.Create))]
public sealed class NamedList<T> : IReadOnlyList<T>
    where T : NamedResult
{
    private const int LongestScan = 16;

    private readonly T[] items;
    private Dictionary<string, T>? index;

    internal NamedList(T[] items) => this.items = items;

    /// <inheritdoc/>
    public int Count => items.Length;

    /// <inheritdoc/>
    public T this[int index] => items[index];

    /// <summary>The part with this name, in this letter case.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public T this[string name] => Find(name) ?? throw new KeyNotFoundException(Absent(name));

    /// <summary>The part with this name, in this letter case; null if there is none.</summary>
    public T? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (items.Length <= LongestScan)
        {
            return Array.Find(items, item => item.Name == name);
        }

        // Made on first use: most lists of a result with many scenarios are never searched.
        var byName = LazyInitializer.EnsureInitialized(
            ref index, () => items.DistinctBy(item => item.Name).ToDictionary(item => item.Name, StringComparer.Ordinal));
        return byName.GetValueOrDefault(name);
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The names of the parts.</summary>
    public override string ToString() => $"[{string.Join(", ", items.Select(item => item.Name))}]";

    private string Absent(string name)
    {
        var known = string.Join(", ", items.Take(5).Select(item => $"'{item.Name}'")) + (items.Length > 5 ? " and more" : "");
        return $"The result has no {typeof(T).Name} named '{name}'. It has {(items.Length == 0 ? "none" : known)}.";
    }
}

/// <summary>Lets collection expressions make a <see cref="NamedList{T}"/>.</summary>
internal static class NamedList
{
    public static NamedList<T> Create<T>(ReadOnlySpan<T> items)
        where T : NamedResult => items.IsEmpty ? Empty<T>.List : new(items.ToArray());

    private static class Empty<T>
        where T : NamedResult
    {
        public static readonly NamedList<T> List = new([]);
    }
}
