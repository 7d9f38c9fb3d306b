using Htuc.Modeling.Algebra;
using static Htuc.Modeling.Tests.Support.TwoUnitTown;

namespace Htuc.Modeling.Tests.Solves;

public sealed class InfeasibilityTests
{
    [Fact]
    public void Sums_show_too_little_capacity()
    {
        var model = Builder().Add(Scenario.Builder("heat").WithLoad(Town, [100, 200, 275]).Build()).Build();

        AssertCause(model, new("power_balance", null, 2, "heat", 275 - 260, "MW",
            "The system is 15 MW short of its load in period 3 of scenario heat."), byArithmetic: true);
    }

    [Fact]
    public void Sums_show_too_much_wind_that_must_be_taken()
    {
        var model = Builder().Add(WindFarm.Builder("coast").At(Town).WithPower([0, 152.5, 0]).Build()).Build();

        AssertCause(model, new("power_balance", null, 1, "low", 152.5 - 140, "MW",
            "The system has 12.5 MW more supply than load in period 2 of scenario low."), byArithmetic: true);
    }

    [Fact]
    public void Sums_show_a_reservoir_running_dry()
    {
        // 500 m³/s takes 1.8 hm³ an hour, from 4 hm³ above the minimum.
        var lake = HydroPlant.Builder("lake").WithReservoir(10, 20, 14).WithInflow(500).WithOutflowLimits(minM3PerS: 500).Build();
        var model = Builder().Add(lake).Add(Scenario.Builder("dry").WithInflow(lake, 0).Build()).Build();

        AssertCause(model, new("min_volume", "lake", 2, "dry", 1.4, "hm³",
            "lake falls 1.4 hm³ below its minimum volume in period 3 of scenario dry."), byArithmetic: true);
    }

    [Fact]
    public void A_reservoir_downstream_runs_dry_in_one_scenario()
    {
        // The lake needs 5.4 hm³, and has 4 of its own and 1 from the pond.
        var lake = HydroPlant.Builder("lake").WithReservoir(10, 20, 14).WithOutflowLimits(minM3PerS: 500).Build();
        var pond = HydroPlant.Builder("pond").WithReservoir(0, 5, 1).WithInflow(200).FlowsInto(lake).Build();
        var model = Builder().Add(pond, lake).Add(Scenario.Builder("dry").WithInflow(pond, 0).Build()).Build();

        Assert.All(Causes(model, null), cause =>
        {
            Assert.Equal(("min_volume", 2, "dry"), (cause.Rule, cause.Period, cause.Scenario));
            Assert.Equal(0.4, cause.Amount, 1e-4);
        });
    }

    [Fact]
    public void A_rule_starts_a_unit_that_its_down_time_holds_off()
    {
        var gas = Gas.ToBuilder().WithMinimumTimes(TimeSpan.Zero, TimeSpan.FromHours(2))
            .WithInitialState(UnitState.Off(TimeSpan.FromHours(1)));

        AssertCause(Builder(gas: gas.Build()).AddRule(m => m.FirstStage.Add("early_start", Gas, 0, m.On(Gas, 0) >= 1)).Build(),
            new("early_start", "gas", 0, null, 1, "", "The rule 'early_start' of gas is missed by 1 in period 1."));
    }

    [Fact]
    public void A_ramp_leaves_one_scenario_short()
    {
        // From 100 MW coal reaches 110, and gas adds 100.
        var model = Builder(coal: Coal.ToBuilder().WithRamps(10, null).WithStartAndStopLimits(100, null).Build())
            .Add(Scenario.Builder("heat").WithLoad(Town, [100, 217, 150]).Build()).Build();

        var causes = model.SolveChecked().Infeasibilities;

        Assert.Equal("heat", Assert.Single(causes).Scenario);
        Assert.Equal(("power_balance", 7), (causes[0].Rule, Math.Round(causes[0].Amount, 4)));
    }

    [Fact]
    public void A_line_is_too_small()
    {
        // Gas gives the town 100 of its 200 MW, and the line has room for 85 of the rest.
        var pit = new Bus("pit");
        var model = Builder(coal: Coal.ToBuilder().At(pit).Build())
            .WithNetwork(DcNetwork.Builder().AddLine(pit, Town, 0.1, capacityMw: 85, name: "feeder").Build()).Build();

        AssertCause(model, new("line_limit", "feeder", 1, "high", 15, "MW",
            "feeder carries 15 MW more than its limit in period 2 of scenario high."));
    }

    [Fact]
    public void A_users_rule_asks_too_much()
    {
        // Gas can give at most 300 of the high scenario's 450 MWh, which leaves 150 to coal.
        var model = Builder().AddRule(m =>
            m.SecondStage.Add("coal_stock", Coal, null, LinearExpression.Sum(m.Periods, t => m.PowerMw(Coal, t)) <= 144)).Build();

        AssertCause(model, new("coal_stock", "coal", null, "high", 6, "",
            "The rule 'coal_stock' of coal is missed by 6 in scenario high."));
    }

    [Fact]
    public void A_given_commitment_is_too_small() => AssertCause(
        Builder().Build(),
        new("power_balance", null, 1, "high", 40, "MW", "The system is 40 MW short of its load in period 2 of scenario high."),
        given: States("111", "000"));

    [Fact]
    public void A_given_commitment_breaks_a_minimum_time() => AssertCause(
        Builder(gas: Gas.ToBuilder().WithMinimumTimes(TimeSpan.FromHours(2), TimeSpan.Zero).Build()).Build(),
        new("min_up_time", "gas", 2, null, 1, "", "gas stops before its minimum up time is over in period 3."),
        given: States("111", "010"));

    [Fact]
    public void A_given_commitment_leaves_out_a_unit_that_must_run() => AssertCause(
        Builder(gas: Gas.ToBuilder().OnIn(Hours, 0..1).Build()).Build(),
        new("must_run", "gas", 0, null, 1, "", "gas must run, but cannot in period 1."),
        given: States("111", "010"));

    private static void AssertCause(HtucModel model, Violation expected, bool byArithmetic = false, Commitment given = null) =>
        Assert.All(Causes(model, given, byArithmetic), cause =>
        {
            Assert.Equal(
                (expected.Rule, expected.Component, expected.Period, expected.Scenario, expected.Unit, expected.Message),
                (cause.Rule, cause.Component, cause.Period, cause.Scenario, cause.Unit, cause.Message));
            Assert.Equal(expected.Amount, cause.Amount, 1e-4);
        });

    /// <summary>The one cause that each method gives.</summary>
    private static IEnumerable<Violation> Causes(HtucModel model, Commitment given, bool byArithmetic = false)
    {
        foreach (var method in new[] { SolveMethod.Extensive, SolveMethod.Benders })
        {
            var result = model.SolveChecked(new() { Method = method, FixedCommitment = given, Threads = 1 });
            Assert.Equal((SolveStatus.Infeasible, false, null), (result.Status, result.HasSchedule, result.Objective));
            Assert.Equal(byArithmetic, result.Method == "arithmetic");
            yield return Assert.Single(result.Infeasibilities);
        }
    }
}
