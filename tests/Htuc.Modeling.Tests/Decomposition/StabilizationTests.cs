using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Tests.Decomposition;

public sealed class StabilizationTests
{
    private static readonly SolveOptions Benders = ReferenceOptima.Exact with { Method = SolveMethod.Benders };

    // Sousa (2018), section 4.5, from μ = 10: the suggestion is 8 / (1 + share). A serious step keeps at least 6, and a null
    // step lands from 10 to 13.
    [Theory]
    [InlineData(0.25, true, 6.4)]
    [InlineData(1, true, 6)]
    [InlineData(0.05, false, 10)]
    [InlineData(-0.36, false, 12.5)]
    [InlineData(-0.9, false, 13)]
    [InlineData(-1, false, 13)]
    [InlineData(double.NegativeInfinity, false, 13)]
    public void The_proximal_weight_moves_as_in_the_thesis(double shareGained, bool isSerious, double next) =>
        Assert.Equal(next, ProximalBundle.NextWeight(10, shareGained, isSerious), 1e-12);

    [Fact]
    public void The_proximal_weight_stops_growing_at_its_ceiling() =>
        Assert.Equal(1e8, ProximalBundle.NextWeight(9e7, -5, isSerious: false));

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e9)]
    public void No_first_weight_makes_a_bound_false(double weight) => ReferenceOptima.AssertReached(
        "small-0", "SF3", Benders with { Stabilization = new ProximalBundle { InitialWeight = weight } });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_stabilisation_that_never_moves_still_converges(bool asPrinted)
    {
        var proposals = 0;
        var stubborn = new Custom(search =>
        {
            proposals++;
            Assert.True(double.IsFinite(search.BestCost));
            return search.BestPoint;
        });

        ReferenceOptima.AssertReached("small-0", "SF3", Benders with { Stabilization = stubborn, AsPrinted = asPrinted });

        Assert.NotEqual(0, proposals);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_proposal_that_breaks_the_first_stage_is_never_the_schedule(bool asPrinted)
    {
        // Every unit that the master runs, with no start paid for.
        var program = ReferenceOptima.Model("small-3", "SF3").Formulate(new() { AsPrinted = asPrinted }).Program;
        var cheat = new Custom(search =>
            [.. search.MasterPoint.Zip(program.FirstStageVariables, (value, of) => of.IsInteger ? Math.Round(value) : 0)]);

        ReferenceOptima.AssertReached("small-3", "SF3", Benders with { Stabilization = cheat, AsPrinted = asPrinted });
    }

    [Fact]
    public void A_proposal_of_the_wrong_length_is_refused() => Assert.ThrowsAny<ArgumentException>(() =>
        ReferenceOptima.Model("small-0", "SF3").Solve(Benders with { Stabilization = new Custom(_ => [1]) }));

    [Fact]
    public void Settings_out_of_range_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new ProximalBundle { Descent = 1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new ProximalBundle { InitialWeight = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new InOut { Weight = double.NaN });
    }

    private sealed class Custom(Func<StabilizedSearch, IReadOnlyList<double>> next) : Stabilization
    {
        public override string Name => "custom";

        public override IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search) =>
            Enumerable.Repeat(search, int.MaxValue).Select(next);
    }
}
