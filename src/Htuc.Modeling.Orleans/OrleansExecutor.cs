using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Orleans.Client;

namespace Htuc.Modeling.Orleans;

/// <summary>
/// Solves scenarios on the silos of an Orleans cluster, each of which has called
/// <see cref="HtucSiloBuilderExtensions.AddHtucWorker"/>. Thread-safe: several runs may share it.
/// </summary>
public sealed class OrleansExecutor : ScenarioExecutor
{
    private readonly IGrainFactory grains;
    private readonly OrleansExecutorOptions options;

    /// <summary>Uses an application's own connected client, or the grain factory of one of its silos.</summary>
    public OrleansExecutor(IGrainFactory grains, OrleansExecutorOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(grains);
        (this.grains, this.options) = (grains, options ?? new());
        ArgumentOutOfRangeException.ThrowIfLessThan(this.options.StallTimeout, TimeSpan.FromSeconds(2));
        ArgumentOutOfRangeException.ThrowIfLessThan(this.options.WaitForWorkers, TimeSpan.Zero);
    }

    /// <inheritdoc/>
    public override ScenarioSession Open(TwoStageProgram program, ScenarioSettings settings)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentNullException.ThrowIfNull(settings);
        return new ClusterSession(grains, program, settings, options);
    }
}
