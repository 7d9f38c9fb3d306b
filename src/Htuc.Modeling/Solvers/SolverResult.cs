namespace Htuc.Modeling.Solvers;

/// <summary>How a call to <see cref="SolverModel.Solve"/> ended.</summary>
/// <param name="Status">Why it ended.</param>
/// <param name="Objective">The cost of the solution, or null where there is none to read.</param>
/// <param name="Bound">A proved lower bound on the optimum, or null.</param>
public readonly record struct SolverResult(SolverStatus Status, double? Objective = null, double? Bound = null);

/// <summary>Why a solver stopped.</summary>
public enum SolverStatus
{
    /// <summary>It found the optimum, within the gap that was asked for.</summary>
    Optimal,

    /// <summary>It proved that there is no solution.</summary>
    Infeasible,

    /// <summary>The cost has no lower limit.</summary>
    Unbounded,

    /// <summary>It ran out of time.</summary>
    TimeLimit,

    /// <summary>It was cancelled, or its monitor stopped it.</summary>
    Interrupted,

    /// <summary>It reached no verdict. This says nothing about feasibility.</summary>
    Failed,
}
