using Htuc.Modeling.Algebra;
using Htuc.Modeling.Formulations;

namespace Htuc.Modeling.Tests.Docs;

public sealed class RulesSnippets
{
    private readonly HtucModel model = TwoUnitTown.Builder().Build();
    private readonly ThermalUnit coal = TwoUnitTown.Coal, gas = TwoUnitTown.Gas;

    [Fact]
    public void Rules_in_both_stages()
    {
        #region Rules
        var ruled = model.ToBuilder().AddRule(m =>
        {
            // States are decided once, in the first stage.
            m.FirstStage.Add("warm_standby", gas, period: 2, m.On(gas, 2) >= m.On(gas, 1));

            // Power is decided in each scenario, and this holds in every one.
            var coalMwh = m.Model.Horizon.PeriodHours * LinearExpression.Sum(m.Periods, t => m.PowerMw(coal, t));
            m.SecondStage.Add("coal_stock", coal, period: null, coalMwh <= 380);
            m.SecondStage.AddCost(2 * coalMwh);
        }).Build();
        #endregion

        // Gas's second hour leaves coal 350 or 390 MWh, and the stock cuts the latter to 380.
        ruled.AssertCostsByEveryMethod(TwoUnitTown.Optimum + 440 + 100 + 2 * 365);
    }

    [Fact]
    public void A_rule_as_a_class() => TwoUnitTown.Builder(gas: gas.ToBuilder().WithMustRun(1).Build())
        .AddRule(new OneStartAtATime()).Build().AssertCostsByEveryMethod(TwoUnitTown.Optimum + 880 + 80 * 20);

    [Fact]
    public void Holding_states()
    {
        #region Holding
        var held = model.ToBuilder()
            .Replace(gas, gas.ToBuilder().OnIn(model.Horizon, 2..3).OffIn(model.Horizon, 0..1).Build())
            .Build();
        #endregion

        Assert.Equal("011", held.SolveChecked().StatesOf(gas));
    }

    [Fact]
    public void Giving_a_commitment()
    {
        #region Commitment
        var plan = Commitment.Builder(model.Horizon).Set(gas, [true, true, true]).Build();
        var costed = model.Evaluate(plan);                              // coal is committed at least cost
        var improved = model.Solve(new() { StartFrom = costed.Commitment });
        #endregion

        Assert.Equal(880, (costed.CheckedAgainst(model).Objective - improved.CheckedAgainst(model).Objective).Value, 1e-3);
    }

    #region Class
    sealed class OneStartAtATime : IModelRule
    {
        public void Apply(ModelContext model)
        {
            foreach (var t in model.Periods)
            {
                var starts = LinearExpression.Sum(model.Model.ThermalUnits, unit => model.Start(unit, t));
                model.FirstStage.Add("one_start", owner: null, t, starts <= 1);
            }
        }
    }
    #endregion
}
