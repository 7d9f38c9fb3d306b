namespace Htuc.Modeling;

/// <summary>The size of the problem, and the work that went into solving it.</summary>
public sealed record SolveStatistics
{
    internal SolveStatistics()
    {
    }

    /// <summary>The number of variables, integer ones included.</summary>
    public long Variables { get; internal init; }

    /// <summary>The number of integer variables.</summary>
    public long IntegerVariables { get; internal init; }

    /// <summary>The number of constraints.</summary>
    public long Constraints { get; internal init; }

    /// <summary>The method's iterations.</summary>
    public int Iterations { get; internal init; }

    /// <summary>The branch-and-bound nodes explored.</summary>
    public long Nodes { get; internal init; }

    /// <summary>The Benders cuts made.</summary>
    public long Cuts { get; internal init; }

    /// <summary>Time spent turning the model into programs.</summary>
    public TimeSpan BuildTime { get; internal init; }

    /// <summary>Time spent on the master problem, or on the whole problem where it is not decomposed.</summary>
    public TimeSpan MasterTime { get; internal init; }

    /// <summary>Time spent on the scenarios' subproblems.</summary>
    public TimeSpan SubproblemTime { get; internal init; }

    /// <summary>Time spent making and managing cuts.</summary>
    public TimeSpan CutTime { get; internal init; }
}
