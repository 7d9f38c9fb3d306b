namespace Htuc.Modeling.Decomposition;

/// <summary>What a Benders run has learnt, and need not learn again after a checkpoint.</summary>
internal sealed class BendersMemory(SearchMemory shared)
{
    /// <summary>The search on the program itself.</summary>
    public SearchMemory Shared => shared;

    /// <summary>A point with good counts: the cheapest evaluated, or a guess.</summary>
    public double[]? Anchor { get; set; }

    /// <summary>How many searches with the scenarios' own counts have ended.</summary>
    public int OwnSearches { get; set; }

    /// <summary>The prices of the present one; see <see cref="OwnCountsProgram"/>.</summary>
    public double[][]? Prices { get; set; }

    /// <summary>The present one, once it has begun.</summary>
    public SearchMemory? Own { get; set; }

    /// <summary>Its best point.</summary>
    public double[]? OwnBest { get; set; }

    /// <summary>The screened parts that it needed, in the numbers of the program itself.</summary>
    public ScreenedParts OwnFound { get; set; } = ScreenedParts.None;
}

/// <summary>What one search has learnt.</summary>
internal sealed class SearchMemory(CutPool pool)
{
    public CutPool Pool => pool;

    /// <summary>The best point of the relaxed phase, once that is over.</summary>
    public double[]? Core { get; set; }

    public Frontier Frontier { get; init; } = Frontier.Whole();
}
