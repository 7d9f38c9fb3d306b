using System.Text.Json;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Orleans.Tests.Support;

/// <summary>The reference cases, and checks against their known answers.</summary>
internal static class Cases
{
    public static HtucModel Read(string name, string formulation = "SF3") =>
        CaseFile.Read(Repository.Case(name)).ToBuilder().WithFormulation(HpfFormulation.FromName(formulation)).Build();

    public static double Optimum(string name, string formulation)
    {
        using var optima = JsonDocument.Parse(File.ReadAllText(Repository.Case("optima")));
        return optima.RootElement.GetProperty(name).GetProperty(formulation).GetDouble();
    }

    public static SolveResult SolveValid(this HtucModel model, SolveOptions options)
    {
        var result = model.Solve(options);
        Assert.True(result.HasSchedule, string.Join('\n', result.Warnings));
        Assert.Empty(ScheduleValidator.Validate(model, result));
        return result;
    }

    public static void AssertOptimum(ScenarioExecutor executor, string name = "small-2", string formulation = "SF3")
    {
        var result = Read(name, formulation).SolveValid(new() { Gap = 1e-8, Executor = executor });

        Assert.Equal((SolveStatus.Optimal, "benders"), (result.Status, result.Method));
        Assert.Equal(Optimum(name, formulation), result.Objective.Value, 0.02);
    }

    /// <summary>A small program, and two points of it with different costs.</summary>
    public static (TwoStageProgram Program, IReadOnlyList<double>[] Points) Small()
    {
        var model = Read("small-0");
        var formulated = model.Formulate();
        var dearer = model.ToBuilder().AddRule(m => m.FirstStage.AddCost(-1e5 * m.On(m.Model.ThermalUnits[^1], 3))).Build();
        return (formulated.Program,
            [formulated.PointOf(model.Solve().Commitment), formulated.PointOf(dearer.Solve().Commitment)]);
    }

    public static void AssertAsLocal(TwoStageProgram program, IReadOnlyList<double> point, IEnumerable<ScenarioOutcome> outcomes)
    {
        using var local = ScenarioExecutor.Local.Open(program, new());
        Assert.Equal(local.Evaluate(point), outcomes, (here, there) =>
            here.Scenario == there.Scenario
            && Math.Abs(here.Cost.Value - there.Cost.Value) < 1e-4
            && Math.Abs(here.Cost.Value - there.OptimalityCut.ValueAt([.. point])) < 1e-4);
    }
}
