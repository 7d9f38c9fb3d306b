using Htuc.Modeling.Decomposition;
using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

/// <summary>On a large grid the solver sees a deficit only once it pays. A rule on it must hold anyway.</summary>
public class LargeGridDeficitTests
{
    private readonly Bus town = new("town") { Load = 50, DeficitCostPerMwh = 20 };

    [Fact]
    public void ADeficitEntersWhereItIsCheaper() => OnLargeGrid(Day(1, Cheap(town).WithCosts(perMwh: 21))).Costs(50 * 20);

    [Fact]
    public void ADeficitEntersWhereSupplyRunsOut() =>
        OnLargeGrid(Day(1, Cheap(town).WithPower(0, 30))).Costs(30 * 10 + 20 * 20);

    // No earlier solve has brought the deficit in, so the first linear program has no solution.
    [Fact]
    public void AMissingDeficitIsNoProofOfInfeasibility()
    {
        var model = OnLargeGrid(Day(1, Cheap(town).WithPower(0, 30))).Build();
        var formulated = model.Formulate();
        var point = formulated.PointOf(model.Solve().Commitment);
        using var subproblem = new Subproblem(formulated.Program);

        var outcome = subproblem.Evaluate(0, point);

        Assert.Empty(outcome.FeasibilityCuts);
        Assert.Equal(30 * 10 + 20 * 20, formulated.Program.TotalCost(point, [outcome.Cost.Value]), 1e-6);
    }

    // 42 · 10 + 8 · 20.
    [Fact]
    public void ARuleMayForceADeficitThatDoesNotPay() => OnLargeGrid(Day(1, Cheap(town)))
        .AddRule(m => m.SecondStage.Add("shed", town, 0, m.DeficitMw(town, 0) >= 8))
        .Costs(580);

    // Serving all costs 50 · 50. The contract costs 100, and lets 30 MW go unserved: 100 + 30 · 20 + 20 · 50.
    [Fact]
    public void ARuleMayTieADeficitToTheFirstStage() => OnLargeGrid(Day(1, Dear(town)))
        .AddRule(m =>
        {
            var contract = m.FirstStage.AddBinary("contract", town, 0);
            m.FirstStage.AddCost(100 * contract);
            m.SecondStage.Add("shed", town, 0, m.DeficitMw(town, 0) <= 30 * contract);
        })
        .Costs(1700);

    private HtucModelBuilder OnLargeGrid(HtucModelBuilder day)
    {
        var star = DcNetwork.Builder();
        for (var k = 0; k < 250; k++)
        {
            star.Add(new Line($"line {k}", town, new Bus($"bus {k}"), 0.1));
        }

        return day.WithNetwork(star.Build());
    }
}
