using Htuc.Modeling.Solvers.Highs;

namespace Htuc.Modeling.Solvers;

/// <summary>A linear and mixed-integer solver. Derive from it, and from <see cref="SolverModel"/>, to add one.</summary>
public abstract class Solver
{
    /// <summary>HiGHS, which comes inside this package and needs no install or licence.</summary>
    public static Solver Highs { get; } = new HighsSolver();

    /// <summary>The solver's name.</summary>
    public abstract string Name { get; }

    /// <summary>Makes an empty model. It is called from several threads at once.</summary>
    /// <exception cref="SolverException">The solver cannot be loaded or started.</exception>
    public abstract SolverModel CreateModel();

    /// <inheritdoc/>
    public override string ToString() => Name;
}
