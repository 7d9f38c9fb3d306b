using Htuc.Modeling.Orleans.Worker;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Runtime.Hosting;
using Orleans.Serialization;

namespace Htuc.Modeling.Orleans;

/// <summary>Makes an application's own silos solve scenarios.</summary>
public static class HtucSiloBuilderExtensions
{
    /// <summary>
    /// Lets the silo solve scenarios for an <see cref="OrleansExecutor"/>. Call it on every silo of the cluster, since any may
    /// pass a call on. Membership, addresses and TLS stay the application's own.
    /// </summary>
    /// <returns>The same builder.</returns>
    public static ISiloBuilder AddHtucWorker(this ISiloBuilder silo, WorkerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(silo);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegative(options.Threads);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Lease, TimeSpan.FromSeconds(1));
        ArgumentNullException.ThrowIfNull(options.Solver);
        silo.Services
            .AddSerializer(serializer => serializer.AddAssembly(typeof(WorkerState).Assembly))
            .AddSingleton(_ => new WorkerState(options))
            .AddGrainDirectory(NoDirectory.Name, (_, _) => new NoDirectory())
            .AddPlacementDirector<SiloInKeyPlacement, SiloInKeyDirector>();
        return silo;
    }
}
