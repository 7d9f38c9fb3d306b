using Htuc.Modeling.Algebra;
using Htuc.Modeling.Formulations;
using static Htuc.Modeling.Tests.Support.TwoUnitTown;

namespace Htuc.Modeling.Tests.Solves;

/// <summary>Moving a MWh from coal to gas costs 20, and another hour of gas 40 + 20 · 20.</summary>
public sealed class UserRuleTests
{
    [Fact]
    public void Without_rules() => Assert.All(
        Builder().Build().AssertCostsByEveryMethod(Optimum),
        result => Assert.Equal(("111", "010"), (result.StatesOf(Coal), result.StatesOf(Gas))));

    [Fact]
    public void A_first_stage_constraint() =>
        With(m => m.FirstStage.Add("two_hours", Gas, null, LinearExpression.Sum(m.Periods, t => m.On(Gas, t)) >= 2))
            .AssertCostsByEveryMethod(Optimum + 440);

    [Theory]
    [InlineData(25)]
    [InlineData(-30)]
    public void A_price_on_starts_counts_only_real_ones(double price) => Assert.All(
        With(m => m.FirstStage.AddCost(price * LinearExpression.Sum(m.Periods, t => m.Start(Gas, t) + m.Stop(Gas, t))))
            .AssertCostsByEveryMethod(Optimum + 2 * price),
        result => Assert.Equal(2 * price, result.FirstStageCosts.Rules, 1e-6));

    // A stock of 400 moves 10 MWh in one scenario. One of 330 moves 40 and 80, more than gas can take in one hour.
    [Theory]
    [InlineData(400, 100)]
    [InlineData(330, 40 + 1200)]
    public void A_second_stage_constraint(double stockMwh, double extra) =>
        With(m => m.SecondStage.Add("stock", Coal, null, CoalMwh(m) <= stockMwh)).AssertCostsByEveryMethod(Optimum + extra);

    [Fact]
    public void Screened_constraints_all_hold() =>
        With(m => m.SecondStage.AddScreened("stock", Coal, null, [CoalMwh(m) <= 500, CoalMwh(m) <= 400]))
            .AssertCostsByEveryMethod(Optimum + 100);

    [Theory]
    [InlineData(5)]
    [InlineData(-15)]
    public void A_second_stage_cost(double perMwh) => Assert.All(
        With(m => m.SecondStage.AddCost(perMwh * CoalMwh(m) + 7)).AssertCostsByEveryMethod(Optimum + 390 * perMwh + 7),
        result => Assert.Equal(410 * perMwh + 7, result.Dispatch("high").Costs.Rules, 1e-4));

    // Bought ahead, the pipeline must carry 40 MW; bought on the day, 20 or 40.
    [Theory]
    [InlineData(true, 120)]
    [InlineData(false, 90)]
    public void A_variable_of_the_users(bool ahead, double extra) => With(m =>
    {
        var stage = ahead ? m.FirstStage : m.SecondStage;
        var pipeline = stage.AddVariable("pipeline", Gas, null);
        stage.AddCost(3 * pipeline);
        foreach (var t in m.Periods)
        {
            m.SecondStage.Add("pipeline_limit", Gas, t, m.PowerMw(Gas, t) <= pipeline);
        }
    }).AssertCostsByEveryMethod(Optimum + extra);

    [Theory]
    [InlineData(60, 60)]
    [InlineData(130, 100)]
    public void A_first_stage_binary_of_the_users(double price, double extra) => With(m =>
    {
        var delivery = m.FirstStage.AddBinary("delivery", Coal, null);
        m.FirstStage.AddCost(price * delivery);
        m.SecondStage.Add("stock", Coal, null, CoalMwh(m) <= 400 + 50 * delivery);
    }).AssertCostsByEveryMethod(Optimum + extra);

    [Fact]
    public void A_rule_on_a_line_acts_as_its_limit_would()
    {
        var pit = new Bus("pit");
        var network = DcNetwork.Builder().AddLine(pit, Town, 0.1).Build();

        Builder(coal: Coal.ToBuilder().At(pit).Build()).WithNetwork(network)
            .AddRule(m => m.SecondStage.Add("corridor", null, 1, m.FlowMw(network.Lines[0], 1) <= 130))
            .Build().AssertCostsByEveryMethod(Optimum + 30 * 20 / 2);
    }

    [Fact]
    public void Rules_on_water_hold_in_every_scenario()
    {
        var model = ReferenceOptima.Model("small-0", "SF2");
        var plant = model.HydroPlants[0];
        model = model.ToBuilder().AddRule(m =>
        {
            m.FirstStage.Add("inspection", plant, 4, m.UnitsOn(plant, 4) == 0);
            m.SecondStage.Add("fish_ladder", plant, 1, m.SpilledM3PerS(plant, 1) >= 5);
        }).Build();

        var result = model.SolveChecked(ReferenceOptima.Exact with { Method = SolveMethod.Benders });

        Assert.Equal(model.SolveChecked(ReferenceOptima.Exact).Objective.Value, result.Objective.Value, 0.05);
        Assert.All(result.Dispatches, day => Assert.True(day[plant].PowerMw[4] < 1e-6 && day[plant].SpilledM3PerS[1] > 5 - 1e-6));
    }

    [Fact]
    public void Mistakes_in_a_rule_are_named()
    {
        var stranger = Gas.ToBuilder().Named("oil").Build();
        LinearExpression kept = null;
        var keeper = With(m => m.FirstStage.AddCost(kept ??= m.On(Gas, 0)));
        keeper.SolveChecked();

        Assert.Contains("second stage", Refusal(With(m => m.FirstStage.Add("stock", Coal, null, CoalMwh(m) <= 400))));
        Assert.Contains("'oil'", Refusal(With(m => m.FirstStage.AddCost(m.On(stranger, 0)))));
        Assert.Contains("from 0 to 2", Refusal(With(m => m.FirstStage.AddCost(m.On(Gas, 3)))));
        Assert.Contains("stock[coal]", Refusal(With(m => m.SecondStage.Add("stock", Coal, null, double.NaN * CoalMwh(m) <= 1))));
        Assert.Contains("another solve", Refusal(keeper));

        static string Refusal(HtucModel model) => Assert.ThrowsAny<ArgumentException>(() => model.Solve()).Message;
    }

    [Theory]
    [InlineData(SolveMethod.Extensive)]
    [InlineData(SolveMethod.Benders)]
    public void A_cost_with_no_floor_fails_and_claims_no_bound(SolveMethod method)
    {
        var model = With(m => m.SecondStage.AddCost(-m.SecondStage.AddVariable("gift", null, null)));

        var result = model.SolveChecked(new() { Method = method });

        Assert.Equal((SolveStatus.Failed, null), (result.Status, result.LowerBound));
        Assert.NotEmpty(result.Warnings);
    }

    private static HtucModel With(Action<ModelContext> rule) => Builder().AddRule(rule).Build();

    private static LinearExpression CoalMwh(ModelContext m) => LinearExpression.Sum(m.Periods, t => m.PowerMw(Coal, t));
}
