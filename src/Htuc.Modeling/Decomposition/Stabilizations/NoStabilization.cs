namespace Htuc.Modeling.Decomposition;

/// <summary>Kelley's cutting planes: every cut is taken at the master's optimum.</summary>
public sealed class NoStabilization : Stabilization
{
    /// <inheritdoc/>
    public override string Name => "none";

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search) => [];
}
