using System.Collections;
using System.Globalization;

namespace Htuc.Modeling;

/// <summary>A series of a result. Unlike a bare array, it prints its values and cannot be changed through a cast.</summary>
internal sealed class ValueList<T>(T[] items) : IReadOnlyList<T>
{
    public T[] Items => items;

    public int Count => items.Length;

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() =>
        $"[{string.Join(", ", items.Select(item => string.Create(CultureInfo.InvariantCulture, $"{item:G9}")))}]";
}

internal static class ValueList
{
    public static IReadOnlyList<double> None { get; } = new ValueList<double>([]);

    /// <summary>Takes over an array, and copies any other list.</summary>
    public static ValueList<T> Of<T>(IReadOnlyList<T> values) => values as ValueList<T> ?? new(values as T[] ?? [.. values]);
}
