using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Tests.Docs;

public sealed class ExtendingSnippets
{
    [Fact]
    public void A_stabilisation_of_ones_own() => ReferenceOptima.AssertReached(
        "small-0", "SF3", ReferenceOptima.Exact with { Method = SolveMethod.Benders, Stabilization = new Halfway() });

    #region Stabilization
    sealed class Halfway : Stabilization
    {
        public override string Name => "halfway";

        public override IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search)
        {
            while (true)
            {
                var radius = search.Distance(search.BestPoint, search.MasterPoint) / 2;
                yield return search.CheapestWithin(search.BestPoint, radius);
            }
        }
    }
    #endregion
}
