namespace Htuc.Modeling.Solvers;

/// <summary>
/// A minimisation held inside a solver, which starts each solve from where the last one ended. It is made, used and
/// disposed on one thread. Columns and rows are numbered from 0, lists of numbers rise, and an infinite bound is no bound.
/// </summary>
public abstract class SolverModel : IDisposable
{
    /// <summary>How many columns it has.</summary>
    public abstract int ColumnCount { get; }

    /// <summary>How many rows it has.</summary>
    public abstract int RowCount { get; }

    /// <summary>Appends continuous columns. Their entries name existing rows.</summary>
    public abstract void AddColumns(ReadOnlySpan<double> costs, SparseBatch columns);

    /// <summary>Appends rows. Their entries name existing columns.</summary>
    public abstract void AddRows(SparseBatch rows);

    /// <summary>Removes rows. The others keep their order.</summary>
    public abstract void DeleteRows(ReadOnlySpan<int> rows);

    /// <summary>Changes the bounds of columns.</summary>
    public abstract void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    /// <summary>Changes the bounds of rows.</summary>
    public abstract void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    /// <summary>Changes the costs of columns.</summary>
    public abstract void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs);

    /// <summary>Sets the constant of the objective. Objectives, bounds and relative gaps include it.</summary>
    public abstract void SetCostConstant(double constant);

    /// <summary>Makes columns integer or continuous.</summary>
    public abstract void SetInteger(ReadOnlySpan<int> columns, bool isInteger);

    /// <summary>Suggests values for some columns to the next mixed-integer solve, which completes or ignores them.</summary>
    public abstract void SetStart(ReadOnlySpan<int> columns, ReadOnlySpan<double> values);

    /// <summary>Solves it. Limits, cancellation and numerical failure are statuses, not exceptions.</summary>
    public abstract SolverResult Solve(SolverSettings settings, CancellationToken cancellationToken);

    /// <summary>Reads each column's value, after a solve that gave a solution.</summary>
    public abstract void ReadValues(Span<double> values);

    /// <summary>
    /// Reads the duals of an optimal linear program: the change in the objective for each unit rise of a row's, or a
    /// column's, active bound.
    /// </summary>
    public abstract void ReadDuals(Span<double> rowDuals, Span<double> reducedCosts);

    /// <summary>
    /// Reads a proof that a linear program is infeasible: a weight for each row, positive on a lower bound and negative on
    /// an upper one, such that no values within the columns' bounds meet the weighted sum of the rows.
    /// </summary>
    /// <returns>False where the solver has none.</returns>
    public abstract bool TryReadRay(Span<double> rowWeights);

    /// <summary>The basis of the last linear solve, or null where there is none.</summary>
    public abstract Basis? ReadBasis();

    /// <summary>Starts the next linear solve from a basis of this model's present size.</summary>
    public abstract void SetBasis(Basis basis);

    /// <summary>Forgets the basis and the solution, so that the next solve starts cold.</summary>
    public abstract void Reset();

    /// <summary>Writes the model as the solver holds it to a file whose name ends in <c>.mps</c>.</summary>
    public abstract void Write(string path);

    /// <summary>Frees the solver's memory.</summary>
    public void Dispose()
    {
        Dispose(true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Frees the solver's memory. It may be called more than once.</summary>
    protected abstract void Dispose(bool disposing);
}
