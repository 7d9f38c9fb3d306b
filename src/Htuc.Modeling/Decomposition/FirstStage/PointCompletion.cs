using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>Gives the first stage's continuous variables, such as starts, their cheapest values for given integers.</summary>
internal static class PointCompletion
{
    /// <summary>Cleans a point from a mixed-integer solve, which may pay for starts that it does not need.</summary>
    public static double[] Polish(FirstStageLayout layout, double[] point, Solver solver) =>
        Keeping(layout, Box.Of(layout).Fixing(layout.Program.Integers, point), point, solver) ?? point;

    /// <summary>
    /// As <see cref="Complete"/>, but the continuous variables that the second stage sees keep a point's values.
    /// </summary>
    public static double[]? Keeping(FirstStageLayout layout, Box integers, double[] point, Solver solver)
    {
        var (program, box) = (layout.Program, integers.Copy());
        foreach (var place in program.SecondRows.SelectMany(row => row.Indices).Select(j => program.Positions[j]))
        {
            if (place >= 0 && !program.First[place].IsInteger)
            {
                var whole = Math.Round(point[place]);
                box.Lower[place] = box.Upper[place] = Math.Abs(point[place] - whole) < 1e-5 ? whole : point[place];
            }
        }

        return Complete(layout, box, solver);
    }

    /// <returns>The cheapest first stage within a box that fixes every integer, or null if there is none.</returns>
    public static double[]? Complete(FirstStageLayout layout, Box box, Solver solver)
    {
        using var model = layout.Load(solver);
        box.ApplyTo(model);
        return model.SolveWithRetry(new(), CancellationToken.None).Status == SolverStatus.Optimal
            ? layout.PointIn(model.Values())
            : null;
    }
}
