using Htuc.Modeling.Gurobi;
using Htuc.Modeling.Solvers;
using Htuc.Modeling.Tests.Solvers;

namespace Htuc.Modeling.Tests.Gurobi;

public sealed class GurobiDoubleContractTests : SolverContract
{
    protected override Solver Solver { get; } = new GurobiSolver { LibraryPath = GurobiDouble.Library() };
}

public sealed class InstalledGurobiContractTests : SolverContract
{
    protected override Solver Solver { get; } = Installed();

    /// <summary>The machine's own Gurobi. Without a library the test is skipped; without a licence it fails.</summary>
    internal static GurobiSolver Installed()
    {
        var solver = new GurobiSolver();
        try
        {
            _ = solver.Version;
        }
        catch (SolverException error)
        {
            Assert.Skip(error.Message);
        }

        return solver;
    }
}
