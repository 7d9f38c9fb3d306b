using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;
using Htuc.Modeling.Tests.Optima;

namespace Htuc.Modeling.Tests.Analysis;

public sealed class RiskAversionTests
{
    [Theory]
    [InlineData("small-0", SolveMethod.Extensive)]
    [InlineData("small-0", SolveMethod.Benders)]
    [InlineData("small-5", SolveMethod.Extensive)]
    [InlineData("small-5", SolveMethod.Benders)]
    public void The_optimum_is_the_reference_figure(string name, SolveMethod method)
    {
        var result = Solve(CaseFile.Read(Repository.Case(name)), 0.6, 0.5, method);
        Assert.Equal(StochasticValueTests.Reference(name, "cvarLevel0.6Weight0.5"), result.Objective.Value, 0.05);
        Assert.True(result.ExpectedCost < result.Objective - 100);
    }

    // On, the second stage costs 0, 100 and 800. The worst 40% is 25% at 800 and 15% at 100.
    [Theory]
    [InlineData(SolveMethod.Extensive)]
    [InlineData(SolveMethod.Benders)]
    public void A_costly_scenario_of_probability_zero_changes_nothing(SolveMethod method)
    {
        var model = Peaker.Model();
        foreach (var variant in new[] { model, model.ToBuilder().Add(Peaker.Load(model.Network.Buses[0], 1e6, 0)).Build() })
        {
            var result = Solve(variant, 0.6, 0.5, method);
            Assert.Equal(1500 + 0.5 * 250 + 0.5 * (0.25 * 800 + 0.15 * 100) / 0.4, result.Objective.Value, 1e-6);
            Assert.Equal(1750, result.ExpectedCost.Value, 1e-6);
            Assert.Equal(2300, Solve(variant, 0.999, 1, method).Objective.Value, 1e-6);
        }
    }

    [Fact]
    public void On_random_systems_the_objective_starts_at_the_plain_optimum_and_rises_with_weight_and_level()
    {
        var risen = 0;
        foreach (var seed in Enumerable.Range(0, 8))
        {
            var (model, method) = (RandomSystem.Of(seed).RiskNeutral(),
                seed % 2 == 0 ? SolveMethod.Extensive : SolveMethod.Benders);
            if (model.SolveChecked(new() { Gap = 1e-7 }).Objective is { } plain)
            {
                double[] costs = [.. new[] { (0.5, 0.0), (0.5, 0.3), (0.5, 0.8), (0.9, 0.8), (0.9, 1.0) }
                    .Select(risk => Solve(model, risk.Item1, risk.Item2, method).Objective.Value)];
                Assert.Equal(plain, costs[0], 0.02);
                Assert.All(
                    costs.Zip(costs.Skip(1)), pair => Assert.True(pair.Second >= pair.First - 0.02, $"Seed {seed}: {pair}"));
                risen += costs[^1] > plain + 1 ? 1 : 0;
            }
        }

        Assert.True(risen >= 2);
    }

    private static SolveResult Solve(HtucModel model, double level, double weight, SolveMethod method) =>
        model.ToBuilder().WithRiskAversion(new(level, weight)).Build().SolveChecked(new() { Gap = 1e-7, Method = method });
}
