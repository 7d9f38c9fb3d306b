namespace Htuc.Modeling;

/// <summary>Copies what callers pass in, so that they cannot change a built component afterwards.</summary>
internal static class Lists
{
    public static IReadOnlyList<T> Copy<T>(IEnumerable<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        var copy = items.ToArray();
        return Array.Exists(copy, item => item is null)
            ? throw new ArgumentException("The list holds a null.", nameof(items))
            : Array.AsReadOnly(copy);
    }
}
