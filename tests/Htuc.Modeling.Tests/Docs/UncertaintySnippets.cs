using Htuc.Modeling.Analysis;
using Htuc.Modeling.Tests.Analysis;

namespace Htuc.Modeling.Tests.Docs;

public sealed class UncertaintySnippets
{
    private readonly HtucModel model = Peaker.Model();

    [Fact]
    public void Risk_is_weighed()
    {
        #region risk
        var cautious = model.ToBuilder().WithRiskAversion(new(CvarLevel: 0.95, Weight: 0.5)).Build().Solve();
        double? premium = cautious.Objective - cautious.ExpectedCost;
        #endregion

        Assert.Equal(0.5 * (800 - 250), premium.Value, 1e-6);
    }

    [Fact]
    public void Hedging_is_valued()
    {
        #region value
        var study = StochasticValue.Of(model, new() { Gap = 0.001 });
        double? savedAtLeast = study.ValueOfStochasticSolution?.Lower;
        double? forecastWorthAtMost = study.ValueOfPerfectInformation?.Upper;
        #endregion

        Assert.Equal(750, savedAtLeast.Value, 1e-6);
        Assert.InRange(forecastWorthAtMost.Value, 674.999, 677);
    }

    [Fact]
    public void A_schedule_is_tested()
    {
        var generator = ScenarioGenerator.Builder()
            .WithLoad(this.model.Network.Buses[0], new() { Intercept = 60, StandardDeviation = 5 });
        var model = this.model.ToBuilder().WithScenarioGenerator(generator.Build()).Build();

        #region sample
        var result = model.Solve();
        var test = OutOfSample.Simulate(model, result.Commitment!, count: 1000, seed: 1);
        Estimate? mean = test.MeanCost;
        double? badDay = test.CostQuantile(0.95);
        #endregion

        Assert.Equal(2100, mean.Value, 6.0);
        Assert.Equal(2100 + 1.645 * 50, badDay.Value, 12.0);
    }

    [Fact]
    public void Formulations_are_compared()
    {
        #region compare
        var comparison = FormulationComparison.Of(model, [HpfFormulation.UnitCount, HpfFormulation.PlantContinuous]);
        var rows = comparison.Runs.Select(run => (run.Formulation.Name, run.Result.Objective, run.Audit?.MeanError));
        #endregion

        Assert.Equal([("count", 1750), ("df5", 1750)], rows.Select(row => (row.Name, Math.Round(row.Objective.Value))));
    }
}
