namespace Htuc.Modeling.Tests.Support;

/// <summary>
/// Three hours that can be worked by hand. The load is 100, 200 and 150 MW, or in the "low" scenario 140 in the second hour.
/// </summary>
internal static class TwoUnitTown
{
    /// <summary>
    /// Coal runs throughout and gas in the second hour: 100 + 40 for the commitment, 2,500 for the outer hours, and 1,800 or
    /// 2,800 for the second. Coal gives 370 or 410 MWh, and gas 20 or 40.
    /// </summary>
    public const double Optimum = 4940;

    public static Horizon Hours { get; } = Horizon.Hourly(3);

    public static Bus Town { get; } = new("town") { Load = [100, 200, 150] };

    public static ThermalUnit Coal { get; } =
        ThermalUnit.Builder("coal").At(Town).WithPower(50, 160).WithCosts(perMwh: 10, perStart: 100).Build();

    public static ThermalUnit Gas { get; } =
        ThermalUnit.Builder("gas").At(Town).WithPower(20, 100).WithCosts(perMwh: 30, perHourOn: 40).Build();

    public static HtucModelBuilder Builder(ThermalUnit coal = null, ThermalUnit gas = null) => HtucModel.Builder(Hours)
        .WithNetwork(Town)
        .Add(coal ?? Coal, gas ?? Gas)
        .WithScenarios(Scenario.Builder("low").WithLoad(Town, [100, 140, 150]).Build(), Scenario.Builder("high").Build());

    /// <summary>A commitment from states such as "010". Null leaves a unit out.</summary>
    public static Commitment States(string coal, string gas)
    {
        var builder = Commitment.Builder(Hours);
        foreach (var (unit, states) in new[] { (Coal, coal), (Gas, gas) }.Where(pair => pair.Item2 is not null))
        {
            builder.Set(unit, states.Select(state => state == '1'));
        }

        return builder.Build();
    }

    public static string StatesOf(this SolveResult result, ThermalUnit unit) =>
        string.Concat(result.Commitment[unit].IsOn.Select(on => on ? '1' : '0'));

    /// <summary>Solves by the extensive form, by Benders and as printed, and fails unless each proves the cost.</summary>
    public static List<SolveResult> AssertCostsByEveryMethod(this HtucModel model, double cost, SolveOptions options = null)
    {
        var results = (
            from method in new[] { SolveMethod.Extensive, SolveMethod.Benders }
            from asPrinted in new[] { false, true }
            select model.SolveChecked((options ?? new()) with { Gap = 0, Threads = 1, Method = method, AsPrinted = asPrinted }))
            .ToList();
        Assert.All(results, result =>
        {
            Assert.Equal(SolveStatus.Optimal, result.Status);
            Assert.Equal(cost, result.Objective.Value, 1e-3);
            Assert.Equal(cost, result.ExpectedCost.Value, 1e-3);
        });
        return results;
    }
}
