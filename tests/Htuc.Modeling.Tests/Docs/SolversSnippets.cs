using Htuc.Modeling.Gurobi;
using Htuc.Modeling.IO;
using Htuc.Modeling.Solvers;
using Htuc.Modeling.Tests.Gurobi;

namespace Htuc.Modeling.Tests.Docs;

public sealed class SolversSnippets
{
    [Fact]
    public void Gurobi_solves_a_model()
    {
        var (gurobiFolder, cancellationToken) = (GurobiDouble.Home(), TestContext.Current.CancellationToken);
        var model = CaseFile.Read(Repository.Case("small-0")).ToBuilder().WithFormulation(HpfFormulation.PlantContinuous).Build();

        #region gurobi
        var gurobi = new GurobiSolver
        {
            LibraryPath = gurobiFolder, // optional
            Parameters = new Dictionary<string, string> { ["MIPFocus"] = "1" },
        };
        var result = model.Solve(new() { Solver = gurobi }, progress: null, cancellationToken);
        #endregion

        Assert.InRange(result.CheckedAgainst(model).Objective.Value, 53_976.88, 53_976.89 / 0.995);
    }

    [Fact]
    public void A_solver_works_alone()
    {
        #region alone
        // Plants at 10 and 50 a unit, of which the first gives 40 at most, meet a load of 100.
        using var lp = Solver.Highs.CreateModel();
        lp.AddColumns([10, 50], new SparseBatch().Begin(0, 40).Begin(0, double.PositiveInfinity));
        lp.AddRows(new SparseBatch().Begin(100, 100).Add(0, 1).Add(1, 1));
        var cost = lp.Solve(new SolverSettings(), CancellationToken.None).Objective; // 3400
        #endregion

        Assert.Equal(3400, cost);
    }
}
