namespace Htuc.Modeling.Decomposition;

/// <summary>Lazy rows and deferred columns that one scenario has needed, and that others will probably need too.</summary>
internal sealed record ScreenedParts(int[] Rows, int[] Columns)
{
    public static ScreenedParts None { get; } = new([], []);

    public static ScreenedParts Of(SecondStageCopy copy) => new(
        [.. copy.Rows.Skip(copy.Layout.InitialRows.Count).Select(row => row.Number)],
        [.. copy.Admitted.Skip(copy.Layout.InitialColumns.Length)]);

    public static ScreenedParts FromHints(IReadOnlyList<int> hints) =>
        new([.. hints.Where(hint => hint >= 0)], [.. hints.Where(hint => hint < 0).Select(hint => ~hint)]);

    public static ScreenedParts Union(IReadOnlyList<ScreenedParts> parts) =>
        new([.. parts.SelectMany(part => part.Rows).Distinct()], [.. parts.SelectMany(part => part.Columns).Distinct()]);

    /// <summary>States every stored row, for when the cost has no lower limit without them.</summary>
    /// <returns>Whether any was missing.</returns>
    public static bool AddEverythingTo(SecondStageCopy copy)
    {
        var before = copy.Rows.Count;
        copy.State(copy.Layout.LazyRows);
        return copy.Rows.Count > before;
    }

    /// <summary>One list: rows by their numbers, and columns by the complements of theirs.</summary>
    public int[] ToHints() => [.. Rows, .. Columns.Select(column => ~column)];

    public void AddTo(SecondStageCopy copy)
    {
        copy.Admit(Columns);

        // A row that is a true row where the first stage is free may be a mere bound where it is given.
        copy.State(Rows.Where(copy.Layout.IsLazy));
    }
}
