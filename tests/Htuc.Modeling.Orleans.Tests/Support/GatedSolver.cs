using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Orleans.Tests.Support;

/// <summary>HiGHS, with a hook before each model is made.</summary>
internal sealed class GatedSolver : Solver
{
    public override string Name => "gated";

    public Action BeforeModel { get; set; } = () => { };

    public override SolverModel CreateModel()
    {
        BeforeModel();
        return Highs.CreateModel();
    }
}
