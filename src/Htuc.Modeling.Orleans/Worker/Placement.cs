using Htuc.Modeling.Orleans.Protocol;
using Orleans.GrainDirectory;
using Orleans.Placement;
using Orleans.Runtime.Placement;

namespace Htuc.Modeling.Orleans.Worker;

[GenerateSerializer, Immutable, Alias("htuc.placement")]
internal sealed class SiloInKeyPlacement : PlacementStrategy;

/// <summary>Puts a grain on the silo that its key names, or nowhere: the client decides where scenarios go.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class SiloInKeyPlacementAttribute() : PlacementAttribute(new SiloInKeyPlacement());

internal sealed class SiloInKeyDirector : IPlacementDirector
{
    public Task<SiloAddress> OnAddActivation(PlacementStrategy strategy, PlacementTarget target, IPlacementContext context) =>
        Task.FromResult(SiloAddress.FromParsableString(GrainKey.Of(target.GrainIdentity).Silo));
}

/// <summary>
/// A directory that records nothing, as a key tells its grain's silo. Orleans's own directory is spread over all silos, so
/// one that stalls would keep grains from starting on the others.
/// </summary>
internal sealed class NoDirectory : IGrainDirectory
{
    public const string Name = "htuc";

    public Task<GrainAddress?> Register(GrainAddress address) => Task.FromResult<GrainAddress?>(address);

    public Task<GrainAddress?> Register(GrainAddress address, GrainAddress? previousAddress) => Register(address);

    public Task<GrainAddress?> Lookup(GrainId grainId) => Task.FromResult<GrainAddress?>(null);

    public Task Unregister(GrainAddress address) => Task.CompletedTask;

    public Task UnregisterSilos(List<SiloAddress> siloAddresses) => Task.CompletedTask;
}
