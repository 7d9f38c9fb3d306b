using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

internal static class Unbounded
{
    public static SolverException Exception() =>
        new("The cost has no lower limit. Give bounds to every variable that a rule or a formulation of your own adds.");
}
