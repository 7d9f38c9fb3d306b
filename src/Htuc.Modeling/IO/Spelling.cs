namespace Htuc.Modeling.IO;

/// <summary>Finds the name that was probably meant.</summary>
internal static class Spelling
{
    // Only the start of a long name is compared, which bounds the work.
    private const int Compared = 32;

    public static string? Nearest(string name, IEnumerable<string> candidates) =>
        candidates.MinBy(other => Distance(name, other));

    public static bool IsClose(string name, string other) =>
        Distance(name, other) <= Math.Max(1, Math.Min(name.Length, Compared) / 3);

    /// <summary>One form for names that differ by spaces around them, or by an accent stored apart from its letter.</summary>
    public static string Looks(string name) => name.Trim().Replace('\uFFFE', '\uFFFD').Normalize();

    /// <summary>The Levenshtein distance, whatever the letter case.</summary>
    private static int Distance(string first, string second)
    {
        var (rows, columns) = (Math.Min(first.Length, Compared), Math.Min(second.Length, Compared));
        Span<int> costs = stackalloc int[Compared + 1];
        for (var j = 0; j <= columns; j++)
        {
            costs[j] = j;
        }

        for (var i = 1; i <= rows; i++)
        {
            var diagonal = costs[0]++;
            for (var j = 1; j <= columns; j++)
            {
                var change = char.ToUpperInvariant(first[i - 1]) == char.ToUpperInvariant(second[j - 1]) ? 0 : 1;
                (diagonal, costs[j]) = (costs[j], Math.Min(diagonal + change, Math.Min(costs[j], costs[j - 1]) + 1));
            }
        }

        return costs[columns];
    }
}
