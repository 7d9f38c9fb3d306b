using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Tests.Decomposition;

public sealed class CutTests
{
    [Theory]
    [InlineData("small-0", "SCOUNT")]
    [InlineData("small-1", "SF2")]
    [InlineData("small-2", "SF1")]
    [InlineData("small-3", "DF2")]
    [InlineData("small-4", "SF3")]
    [InlineData("small-5", "SCOUNT")]
    public void A_cut_touches_its_own_commitment_and_lies_below_the_others(string name, string variant)
    {
        var model = ReferenceOptima.Model(name, variant);
        var formulated = model.Formulate();
        var commitments = Commitments(model, count: 6);
        double[][] points = [.. commitments.Select(commitment => formulated.PointOf(commitment).ToArray())];
        using var subproblem = new Subproblem(formulated.Program);
        for (var s = 0; s < model.ActiveScenarios.Count; s++)
        {
            // The true costs come from a model of that scenario alone, with the thesis's rows and nothing screened out.
            var alone = Certain(model, s);
            var costs = commitments.ConvertAll(commitment =>
                alone.SolveChecked(new() { FixedCommitment = commitment, AsPrinted = true, Threads = 1 }).Objective);
            Assert.True(costs.OfType<double>().Distinct().Count() >= 2, "Too few commitments were feasible to show anything.");
            foreach (var (own, point) in points.Index())
            {
                var outcome = subproblem.Evaluate(s, point);
                Assert.Equal(costs[own] is null, outcome.Cost is null);
                Assert.Equal(costs[own] is null, outcome.FeasibilityCuts.Any(cut => cut.ValueAt(point) > 1e-7));
                foreach (var (other, cost) in costs.Index().Where(pair => pair.Item is not null))
                {
                    Assert.All(outcome.FeasibilityCuts, cut => Assert.True(cut.ValueAt(points[other]) < 1e-6));
                    if (outcome.OptimalityCut?.ValueAt(points[other]) is { } estimate)
                    {
                        var total = formulated.Program.TotalCost(points[other], [.. model.ActiveScenarios.Select(_ => estimate)]);
                        Assert.InRange(total, other == own ? cost.Value - 0.01 : double.MinValue, cost.Value + 0.01);
                    }
                }
            }
        }
    }

    [Fact]
    public void A_feasibility_cut_rules_out_only_what_cannot_be_run()
    {
        var formulated = TwoUnitTown.Builder().Build().Formulate();
        double[] Point(string coal, string gas) => [.. formulated.PointOf(TwoUnitTown.States(coal, gas))];
        using var subproblem = new Subproblem(formulated.Program);

        // Coal alone serves 140 MW, but not 200.
        var (low, high) = (subproblem.Evaluate(0, Point("111", "000")), subproblem.Evaluate(1, Point("111", "000")));

        Assert.Empty(low.FeasibilityCuts);
        Assert.Null(high.Cost);
        Assert.NotEmpty(high.FeasibilityCuts);
        Assert.All(high.FeasibilityCuts, cut =>
        {
            Assert.True(cut.ValueAt(Point("111", "000")) > 1e-6);
            double[][] feasible = [Point("111", "010"), Point("111", "111"), Point("011", "110")];
            Assert.All(feasible, point => Assert.True(cut.ValueAt(point) < 1e-6));
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_public_pieces_reach_the_optimum_from_below(int cutGroups)
    {
        var program = ReferenceOptima.Model("small-2", "SF3").Formulate().Program;
        var optimum = ReferenceOptima.Of("small-2", "SF3");
        using var master = new MasterProblem(program, cutGroups);
        using var scenarios = ScenarioExecutor.Local.Open(program, new() { Threads = 1 });
        var bound = double.MinValue;

        for (var round = 0; round < 200 && bound < optimum - ReferenceOptima.Tolerance; round++)
        {
            var solution = master.Solve();
            bound = solution.LowerBound ?? bound;
            master.Add(scenarios.Evaluate(solution.Point));
        }

        Assert.Equal(optimum, bound, ReferenceOptima.Tolerance);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_thread_count_always_gives_the_same_run(int threads)
    {
        var model = ReferenceOptima.Model("small-5", "SCOUNT");
        var options = new SolveOptions { Method = SolveMethod.Benders, Threads = threads, Gap = 0.002 };

        var (first, second) = (model.SolveChecked(options), model.SolveChecked(options));

        Assert.Equal((first.Objective, first.LowerBound), (second.Objective, second.LowerBound));
        Assert.Equal(first.Statistics.Iterations, second.Statistics.Iterations);
        Assert.Equal(Powers(first), Powers(second));

        static IEnumerable<double> Powers(SolveResult result) =>
            result.Dispatches.SelectMany(dispatch => dispatch.HydroPlants).SelectMany(plant => plant.PowerMw);
    }

    private static HtucModel Certain(HtucModel model, int turn) =>
        model.Scenarios.Count > 0 ? model.ForScenario(model.Scenarios[turn % model.Scenarios.Count]) : model;

    /// <summary>Commitments that keep the first stage's rules: each is the cheapest under seeded prices on the states.</summary>
    private static List<Commitment> Commitments(HtucModel model, int count) =>
    [
        .. Enumerable.Range(0, count).Select(seed => Certain(model, seed).ToBuilder().AddRule(m =>
        {
            var random = new Random(seed);
            foreach (var t in m.Periods)
            {
                var plants = m.Model.HydroPlants.Where(plant => m.Model.FormulationOf(plant).Detail != HydroDetail.Plant);
                foreach (var state in m.Model.ThermalUnits.Select(u => m.On(u, t)).Concat(plants.Select(p => m.UnitsOn(p, t))))
                {
                    m.FirstStage.AddCost(random.Next(-1000, 1000) * state);
                }
            }
        }).Build().SolveChecked(new() { AbsoluteGap = 1e5, Threads = 1 }).Commitment),
    ];
}
