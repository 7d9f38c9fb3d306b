namespace Htuc.Modeling.Solvers.Highs;

internal sealed class HighsSolver : Solver
{
    public override string Name => "highs";

    public override SolverModel CreateModel()
    {
        HighsLibrary.EnsureLoaded();
        return new HighsModel();
    }
}
