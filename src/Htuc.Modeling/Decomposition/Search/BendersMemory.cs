namespace Htuc.Modeling.Decomposition;

/// <summary>What a Benders run has learnt, and need not learn again after a checkpoint.</summary>
internal sealed class BendersMemory(CutPool pool)
{
    public CutPool Pool => pool;

    /// <summary>The best point of the relaxed phase, once that is over.</summary>
    public double[]? Core { get; set; }

    /// <summary>How many searches with the scenarios' own counts have ended.</summary>
    public int OwnSearches { get; set; }

    /// <summary>The prices of the present one; see <see cref="OwnCountsProgram"/>.</summary>
    public double[][]? Prices { get; set; }

    public CutPool? OwnPool { get; set; }

    public double[]? OwnCore { get; set; }
}
