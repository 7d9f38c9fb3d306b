using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Analysis;

public sealed class OutOfSampleTests
{
    private static readonly HtucModel Model = Peaker.Model(minMw: 20);
    private static readonly Bus City = Model.Network.Buses[0];
    private static readonly Commitment Running = Commitment.Builder(Model.Horizon).Set(Model.ThermalUnits[0], [true]).Build();

    [Fact]
    public void The_figures_are_the_hand_worked_ones()
    {
        // 5 MW is below the unit's minimum. The others cost 1800, 2000, 2400 and 2500 + 1300.
        var study = OutOfSample.Evaluate(Model, Running, new[] { 113, 5, 30, 90, 50 }.Select(mw => Peaker.Load(City, mw)));

        Assert.Equal([3800, null, 1800, 2400, 2000],
            study.Outcomes.Select(outcome => outcome.Cost is { } cost ? Math.Round(cost, 6) : (double?)null));
        Assert.Equal(0.2, study.InfeasibleProbability, 1e-12);
        Assert.Equal(2500, study.MeanCost.Value, 1e-6);

        // Student's 97.5% point with 3 degrees of freedom is 3.18245, and Wilson's interval of 1 in 4 is 4.56% to 69.94%.
        Assert.Equal(2500 + 3.18245 * Math.Sqrt(2_440_000.0 / 3) / 2, study.MeanCost.Upper.Value, 0.01);
        Assert.Equal(0.0456, study.DeficitProbability.Lower.Value, 1e-4);
        Assert.Equal(0.6994, study.DeficitProbability.Upper.Value, 1e-4);
        Assert.Equal(13.0 / 4, study.MeanDeficitMwh.Value, 1e-6);
        Assert.Equal(
            [1800, 2000, 2400, 3800], new[] { 0, 0.5, 0.51, 1 }.Select(level => Math.Round(study.CostQuantile(level).Value, 6)));
    }

    // With a load of N(90, 10), the chance of more than 100 MW is 15.87%, and the mean excess 0.8332 MW.
    [Fact]
    public void A_large_sample_finds_the_analytic_figures()
    {
        var generator = ScenarioGenerator.Builder().WithLoad(City, new() { Intercept = 90, StandardDeviation = 10 }).Build();
        var study = OutOfSample.Simulate(Model.ToBuilder().WithScenarioGenerator(generator).Build(), Running, count: 2500);
        Assert.Equal(1, study.Outcomes.Sum(outcome => outcome.Probability), 1e-9);
        Assert.InRange(1500 + 900 + 90 * 0.8332, study.MeanCost.Lower.Value, study.MeanCost.Upper.Value);
        Assert.InRange(0.1587, study.DeficitProbability.Lower.Value, study.DeficitProbability.Upper.Value);
    }

    [Fact]
    public void In_sample_it_gives_the_costs_of_the_solve()
    {
        var model = CaseFile.Read(Repository.Case("small-5"));
        var result = model.SolveChecked(new() { Gap = 0.02 });
        var study = OutOfSample.Evaluate(model, result.Commitment, model.Scenarios);
        Assert.All(study.Outcomes, outcome =>
            Assert.Equal(result.FirstStageCosts.Total + result.Dispatch(outcome.Name).Costs.Total, outcome.Cost.Value, 0.01));
        Assert.Equal(result.ExpectedEnergy.DeficitMwh, study.MeanDeficitMwh.Value, 1e-4);
    }

    // A fee of 70 for any output above 40 MW is decided in each scenario.
    [Fact]
    public void Integer_decisions_in_the_second_stage_are_solved_too()
    {
        var model = Model.ToBuilder().AddRule(context =>
        {
            var above = context.SecondStage.AddBinary("above", null, null);
            context.SecondStage.Add("fee", null, null, context.PowerMw(Model.ThermalUnits[0], 0) <= 40 + 60 * above);
            context.SecondStage.AddCost(70 * above);
        }).Build();
        var study = OutOfSample.Evaluate(model, Running, [Peaker.Load(City, 30), Peaker.Load(City, 50), Peaker.Load(City, 5)]);
        Assert.Equal([1800, 2070, -1], study.Outcomes.Select(outcome => Math.Round(outcome.Cost ?? -1, 4)));
    }

    [Fact]
    public void One_scenario_has_no_interval_and_none_feasible_has_no_figures()
    {
        Assert.Null(OutOfSample.Evaluate(Model, Running, [Peaker.Load(City, 50)]).MeanCost.Lower);
        var hopeless = OutOfSample.Evaluate(Model, Running, [Peaker.Load(City, 5)]);
        Assert.Equal((1, null, null), (hopeless.InfeasibleProbability, hopeless.MeanCost, hopeless.CostQuantile(0.5)));
    }

    [Fact]
    public void A_commitment_that_leaves_a_unit_open_is_refused() =>
        Assert.Contains("peaker", Assert.Throws<ArgumentException>(() =>
        OutOfSample.Evaluate(Model, Commitment.Builder(Model.Horizon).Build(), Model.Scenarios)).Message);
}
