using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Solvers;

public sealed class HighsContractTests : SolverContract
{
    protected override Solver Solver => Solver.Highs;
}
