namespace Htuc.Modeling.Decomposition;

/// <summary>Solves models by stabilised Benders decomposition. Immutable, and safe to share between threads.</summary>
/// <param name="options">How to solve, and when to stop. Their method is ignored.</param>
public sealed class BendersDecomposition(SolveOptions? options = null)
{
    /// <summary>The options in use.</summary>
    public SolveOptions Options { get; } = (options ?? new()) with { Method = SolveMethod.Benders };

    /// <summary>Finds a schedule and proves its gap, as <see cref="HtucModel.Solve"/> does.</summary>
    /// <exception cref="NotSupportedException">The second stage has an integer variable.</exception>
    public SolveResult Solve(
        HtucModel model, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default) =>
        SolveAsync(model, progress, cancellationToken).GetAwaiter().GetResult();

    /// <inheritdoc cref="Solve"/>
    public Task<SolveResult> SolveAsync(
        HtucModel model, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        return model.SolveAsync(Options, progress, cancellationToken);
    }
}
