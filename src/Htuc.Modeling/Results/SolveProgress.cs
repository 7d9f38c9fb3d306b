namespace Htuc.Modeling;

/// <summary>The state of a solve at one moment: a progress report, and an entry of <see cref="SolveResult.History"/>.</summary>
public sealed record SolveProgress
{
    /// <summary>The iterations finished so far.</summary>
    public int Iteration { get; init; }

    /// <summary>What the method is doing, in a word or two for people.</summary>
    public string Phase { get; init; } = "";

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The best proved bound on the optimum; null while there is none.</summary>
    public double? LowerBound { get; init; }

    /// <summary>The objective of the best schedule; null while there is none.</summary>
    public double? UpperBound { get; init; }

    /// <summary>(upper − lower) / |upper|, as a fraction; null while either bound is missing.</summary>
    public double? Gap => Gaps.Relative(UpperBound, LowerBound, UpperBound);
}
