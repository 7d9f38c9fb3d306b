namespace Htuc.Modeling;

/// <summary>Why a solve ended. A run that was stopped keeps its best schedule and bound, if it had found any.</summary>
public enum SolveStatus
{
    /// <summary>The gap that was asked for is proved.</summary>
    Optimal,

    /// <summary>The time limit was reached first.</summary>
    TimeLimit,

    /// <summary>The iteration limit was reached first.</summary>
    IterationLimit,

    /// <summary>The caller cancelled the run.</summary>
    Cancelled,

    /// <summary>No schedule meets every constraint. <see cref="SolveResult.Infeasibilities"/> says why.</summary>
    Infeasible,

    /// <summary>A solver or a worker failed. <see cref="SolveResult.Warnings"/> says how.</summary>
    Failed,

    /// <summary>The schedule meets every constraint, and no bound was sought, as for a rolling horizon.</summary>
    Feasible,
}
