using System.Text.Json;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;
using Htuc.Modeling.Tests.Optima;

namespace Htuc.Modeling.Tests.Analysis;

public sealed class StochasticValueTests
{
    private static readonly SolveOptions Exact = new() { Gap = 1e-7 };

    // Off, the loads cost 0, 1000 and 8000 in deficit; on, 1500, 1600 and 2300. The forecast of 10 MW leaves the unit off.
    [Fact]
    public void A_peaker_has_the_hand_worked_values()
    {
        var study = StochasticValue.Of(Peaker.Model(), Exact);
        Assert.Equal(0.25 * 1500 + 0.5 * 1600 + 0.25 * 2300, study.Stochastic.Value, 1e-6);
        Assert.Equal(0.5 * 1000 + 0.25 * 8000, study.ForecastCommitment.Value, 1e-6);
        Assert.Equal(0.5 * 1000 + 0.25 * 2300, study.WaitAndSee.Value, 1e-6);
        Assert.Equal(750, study.ValueOfStochasticSolution.Value, 1e-6);
        Assert.Equal(675, study.ValueOfPerfectInformation.Value, 1e-6);
    }

    [Theory]
    [InlineData("small-0")]
    [InlineData("small-5")]
    public void Wait_and_see_is_the_reference_figure(string name) => Assert.Equal(
        Reference(name, "waitAndSee"), StochasticValue.Of(CaseFile.Read(Repository.Case(name)), Exact).WaitAndSee.Value, 0.05);

    [Fact]
    public void Loose_gaps_leave_intervals_around_the_reference_figures()
    {
        var study = StochasticValue.Of(CaseFile.Read(Repository.Case("small-0")), new() { Gap = 0.2 });
        var (stochastic, waitAndSee) = (55_917.07, Reference("small-0", "waitAndSee"));
        Assert.True(study.Stochastic.Upper - study.Stochastic.Lower > 1);
        Assert.All(
            [(study.Stochastic, stochastic), (study.WaitAndSee, waitAndSee),
                (study.ValueOfPerfectInformation, stochastic - waitAndSee)],
            pair => Assert.InRange(pair.Item2, pair.Item1.Lower.Value - 0.05, pair.Item1.Upper.Value + 0.05));
    }

    [Fact]
    public void A_commitment_that_fails_in_a_gale_is_reported_as_infeasible()
    {
        var study = StochasticValue.Of(CaseFile.Read(Repository.Case("small-2")), new() { Gap = 0.1 });
        Assert.Equal(["gale"], study.InfeasibleScenarios);
        Assert.Equal((null, null), (study.ForecastCommitment, study.ValueOfStochasticSolution));
        Assert.NotNull(study.ValueOfPerfectInformation);
    }

    // The study keeps its figures in order by construction, so they are held against solves of the test's own.
    [Fact]
    public void On_random_systems_waiting_beats_hedging_which_beats_the_forecast()
    {
        var checkedSystems = 0;
        foreach (var model in Enumerable.Range(0, 10).Select(seed => RandomSystem.Of(seed).RiskNeutral()))
        {
            var (study, stochastic) = (StochasticValue.Of(model, Exact), model.SolveChecked(Exact).Objective);
            Assert.Equal(stochastic is null, study.Stochastic is null);
            if (stochastic is not { } hedged)
            {
                continue;
            }

            var waitAndSee = model.Scenarios.Sum(
                one => one.Probability * model.ForScenario(one).SolveChecked(Exact).Objective.Value);
            var unhedged = study.ForecastResult.HasSchedule
                ? model.Evaluate(study.ForecastResult.Commitment, Exact).Objective
                : null;
            Assert.InRange(hedged, waitAndSee - 0.02, unhedged + 0.02 ?? double.MaxValue);
            Assert.Equal(hedged, study.Stochastic.Value, 0.02);
            Assert.Equal(waitAndSee, study.WaitAndSee.Value, 0.02);
            Assert.Equal(unhedged ?? -1, study.ForecastCommitment?.Value ?? -1, 0.02);
            checkedSystems++;
        }

        Assert.True(checkedSystems >= 5);
    }

    internal static double Reference(string name, string figure)
    {
        using var figures = JsonDocument.Parse(File.ReadAllText(Repository.Case("risk")));
        return figures.RootElement.GetProperty(name).GetProperty(figure).GetDouble();
    }
}
