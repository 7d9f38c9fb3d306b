using Htuc.Modeling.IO;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling;

public sealed partial class HtucModel
{
    /// <summary>Finds a schedule and proves its gap. Infeasibility, limits and cancellation are statuses of the result.</summary>
    /// <param name="options">How to solve, and when to stop.</param>
    /// <param name="progress">Told of the bounds as they move, on the solve's own thread.</param>
    /// <param name="cancellationToken">Ends the search, which keeps its best schedule and bound.</param>
    /// <exception cref="ArgumentException">An option, or a rule of the model, is not valid.</exception>
    /// <exception cref="SolverException">The solver cannot be loaded.</exception>
    /// <exception cref="NotSupportedException">Benders was asked for, and the second stage has an integer variable.</exception>
    /// <exception cref="InvalidDataException">The checkpoint is damaged, or belongs to another model.</exception>
    /// <exception cref="IOException">The checkpoint cannot be read or written.</exception>
    public SolveResult Solve(
        SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default) =>
        SolveAsync(options, progress, cancellationToken).GetAwaiter().GetResult();

    /// <inheritdoc cref="Solve"/>
    public Task<SolveResult> SolveAsync(
        SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default) =>
        ModelSolver.Start(this, options, progress, cancellationToken);

    /// <summary>
    /// Dispatches a given commitment in every scenario. If it cannot be run, the result says why. Units that it leaves out are
    /// committed at least cost.
    /// </summary>
    /// <exception cref="ArgumentException">The commitment does not fit the model.</exception>
    public SolveResult Evaluate(
        Commitment commitment, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(commitment);
        return Solve((options ?? new()) with { FixedCommitment = commitment }, progress: null, cancellationToken);
    }

    /// <summary>Writes the model as a two-stage program, for the building blocks in the Decomposition namespace.</summary>
    public ModelProgram Formulate(SolveOptions? options = null) => new(this, (options ?? new()).Resolve(ActiveScenarios.Count));

    /// <summary>Writes the extensive form, with every constraint and its name, as a free-format MPS file.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="NotSupportedException">With every line's limit, it has more than 50 million coefficients.</exception>
    public void WriteMps(string path, SolveOptions? options = null)
    {
        var writer = new MpsWriter(Formulate(options).Program);
        AtomicFile.Write(path, stream => writer.Write(stream, Name ?? "htuc"));
    }
}
