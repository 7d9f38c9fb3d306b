namespace Htuc.Modeling.Solvers;

/// <summary>The settings of one call to <see cref="SolverModel.Solve"/>. None carries over to the next.</summary>
public sealed record SolverSettings
{
    /// <summary>How long this call may take, or null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>A mixed-integer solve ends when (objective − bound) / |objective| is at most this. By default 0.</summary>
    public double RelativeGap { get; init; }

    /// <summary>A mixed-integer solve ends when objective − bound is at most this. By default 1e-6.</summary>
    public double AbsoluteGap { get; init; } = 1e-6;

    /// <summary>Whether the solver may simplify the model first. By default it may.</summary>
    public bool Presolve { get; init; } = true;

    /// <summary>What the solver should be tuned for. It changes the time taken, never what counts as a solution.</summary>
    public SolverEmphasis Emphasis { get; init; }

    /// <summary>
    /// Called now and then during a mixed-integer solve with the proved bound and the best objective, each infinite until
    /// there is one. Returning true ends the solve as <see cref="SolverStatus.Interrupted"/>.
    /// </summary>
    public Func<double, double, bool>? Monitor { get; init; }
}

/// <summary>What a solver should be tuned for.</summary>
public enum SolverEmphasis
{
    /// <summary>The solver's own defaults.</summary>
    Default,

    /// <summary>One of many short solves, where costly preparation and heuristics do not pay.</summary>
    Light,

    /// <summary>A large linear program with no basis to start from. A basis is still wanted at the end.</summary>
    InteriorPoint,
}
