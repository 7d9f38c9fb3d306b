using System.Text.Json;
using Htuc.Modeling.Gurobi;
using Htuc.Modeling.IO;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Gurobi;

/// <summary>Whole solves on Gurobi's binding, against the independently computed optima of the small cases.</summary>
public abstract class GurobiOptima
{
    protected abstract Solver Solver { get; }

    [Theory]
    [InlineData("small-0", "DF5", SolveMethod.Extensive)]
    [InlineData("small-0", "SF3", SolveMethod.Benders)]
    [InlineData("small-1", "DF4", SolveMethod.Extensive)]
    [InlineData("small-1", "SF3", SolveMethod.Benders)]
    [InlineData("small-2", "DF4", SolveMethod.Extensive)]
    [InlineData("small-2", "SF3", SolveMethod.Benders)]
    [InlineData("small-3", "SF3", SolveMethod.Extensive)]
    [InlineData("small-3", "SF3", SolveMethod.Benders)]
    [InlineData("small-4", "DF5", SolveMethod.Extensive)]
    [InlineData("small-4", "SF2", SolveMethod.Benders)]
    [InlineData("small-5", "DF5", SolveMethod.Extensive)]
    [InlineData("small-5", "SF3", SolveMethod.Benders)]
    public void The_small_optima_are_met(string name, string formulation, SolveMethod method)
    {
        using var optima = JsonDocument.Parse(File.ReadAllText(Repository.Case("optima")));
        var model =
            CaseFile.Read(Repository.Case(name)).ToBuilder().WithFormulation(HpfFormulation.FromName(formulation)).Build();

        var result = (formulation[0] == 'D' ? model.Deterministic() : model)
            .SolveChecked(new() { Gap = 1e-8, Method = method, Solver = Solver });

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(optima.RootElement.GetProperty(name).GetProperty(formulation).GetDouble(), result.Objective.Value, 0.02);
    }
}

public sealed class GurobiDoubleOptimaTests : GurobiOptima
{
    protected override Solver Solver { get; } = new GurobiSolver { LibraryPath = GurobiDouble.Library() };
}

public sealed class InstalledGurobiOptimaTests : GurobiOptima
{
    protected override Solver Solver { get; } = InstalledGurobiContractTests.Installed();
}
