using Htuc.Modeling.Orleans.Protocol;
using Orleans.Concurrency;

namespace Htuc.Modeling.Orleans.Worker;

[StatelessWorker(1), GrainType("htuc.roster")]
internal sealed class RosterGrain(IClusterMembershipService membership) : Grain, IRosterGrain
{
    public Task<string[]> List() => Task.FromResult<string[]>(
    [
        .. from member in membership.CurrentSnapshot.Members.Values
           where member.Status == SiloStatus.Active
           select member.SiloAddress.ToParsableString(),
    ]);
}
