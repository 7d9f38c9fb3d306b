using static Htuc.Modeling.Tests.Support.TwoUnitTown;

namespace Htuc.Modeling.Tests.Solves;

public sealed class GivenCommitmentTests
{
    [Fact]
    public void A_unit_is_held_on_in_chosen_periods() => Assert.All(
        Builder(gas: Gas.ToBuilder().OnIn(Hours, 2..3).Build()).Build().AssertCostsByEveryMethod(Optimum + 440),
        result => Assert.Equal("011", result.StatesOf(Gas)));

    [Fact]
    public void A_unit_is_held_off_in_chosen_periods() => Assert.All(
        Builder(coal: Coal.ToBuilder().OffIn(Hours, 0..1).Build()).Build().AssertCostsByEveryMethod(Optimum + 40 + 100 * 20),
        result => Assert.Equal(("011", "110"), (result.StatesOf(Coal), result.StatesOf(Gas))));

    [Theory]
    [InlineData("111", "111", 2 * 440)]
    [InlineData("011", null, 40 + 100 * 20)]
    [InlineData(null, "110", 440)]
    public void A_fixed_commitment_is_kept_and_the_rest_is_chosen(string? coal, string? gas, double extra) =>
        Builder().Build().AssertCostsByEveryMethod(Optimum + extra, new() { FixedCommitment = States(coal, gas) });

    [Theory]
    [InlineData("SCOUNT", "SCOUNT")]
    [InlineData("SCOUNT", "SF1")]
    [InlineData("DF1", "DCOUNT")]
    [InlineData("SF2", "SF2")]
    public void Evaluating_a_schedule_gives_its_cost_again(string solvedAs, string evaluatedAs)
    {
        var solved = ReferenceOptima.Model("small-3", solvedAs).SolveChecked(new() { Gap = 0.05 });
        var model = ReferenceOptima.Model("small-3", evaluatedAs);

        var again = model.Evaluate(solved.Commitment).CheckedAgainst(model);

        Assert.Equal(solved.Objective.Value, again.Objective.Value, 0.01);
        Assert.Equal(Units(solved), Units(again));

        static IEnumerable<bool> Units(SolveResult result) => result.Commitment.HydroPlants
            .SelectMany(plant => plant.UnitGroups).SelectMany(group => group.Units).SelectMany(on => on);
    }

    [Fact]
    public void The_forecasts_commitment_fails_in_the_gale()
    {
        var forecast = ReferenceOptima.Model("small-2", "DF3").SolveChecked(ReferenceOptima.Exact);

        var result = ReferenceOptima.Model("small-2", "SF1").Evaluate(forecast.Commitment);

        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.NotEmpty(result.Infeasibilities);
        Assert.All(result.Infeasibilities, cause => Assert.Equal("gale", cause.Scenario));
    }

    [Theory]
    [InlineData(SolveMethod.Extensive)]
    [InlineData(SolveMethod.Benders)]
    public void A_start_is_the_first_schedule(SolveMethod method)
    {
        var result = Builder().Build().SolveChecked(new() { Method = method, StartFrom = States("111", "111") });

        Assert.Equal(Optimum + 880, result.History.First(entry => entry.UpperBound is not null).UpperBound.Value, 1e-4);
        Assert.Equal(Optimum, result.Objective.Value, 1e-4);
    }

    [Theory]
    [InlineData("111", "000")]
    [InlineData("000", null)]
    [InlineData(null, "111")]
    public void A_poor_or_partial_start_changes_no_optimum(string? coal, string? gas) =>
        Builder().Build().AssertCostsByEveryMethod(Optimum, new() { StartFrom = States(coal, gas) });

    [Fact]
    public void A_start_cannot_overrule_a_unit_that_must_run() => Builder(gas: Gas.ToBuilder().OnIn(Hours, 0..1).Build()).Build()
        .AssertCostsByEveryMethod(Optimum + 440, new() { StartFrom = States("111", "010") });

    [Fact]
    public void A_commitment_of_another_model_is_refused()
    {
        var model = Builder().Build();
        var longer = Commitment.Builder(Horizon.Hourly(4)).Build();
        var foreign = Commitment.Builder(Hours).Set(Gas.ToBuilder().Named("oil").Build(), [true, true, true]).Build();

        Assert.Contains("4", Assert.Throws<ArgumentException>(() => model.Evaluate(longer)).Message);
        Assert.Contains("oil", Assert.Throws<ArgumentException>(() => model.Evaluate(foreign)).Message);
        Assert.Contains("oil", Assert.Throws<ArgumentException>(() => model.Solve(new() { StartFrom = foreign })).Message);
        Assert.Contains("gas", Assert.Throws<ArgumentException>(() => model.Formulate().PointOf(States("111", null))).Message);
    }
}
