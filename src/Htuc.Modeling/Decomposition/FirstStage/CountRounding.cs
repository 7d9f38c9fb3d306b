using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>Rounds a point's counts to the nearest ones that the first stage allows, such as by minimum up and down times.</summary>
internal static class CountRounding
{
    // Too few units forgo power, while too many only turbine more water than they would like to.
    private const double CostBelow = 3, CostAbove = 1;

    /// <param name="state">The run.</param>
    /// <param name="box">Bounds that fix the other integers.</param>
    /// <param name="point">The point whose counts are fractions.</param>
    /// <param name="threshold">The fraction from which a count is rounded up.</param>
    /// <param name="feasibilityCuts">Cuts that the result must meet.</param>
    /// <returns>The box with every integer fixed, or null if no counts fit.</returns>
    public static Box? Round(SearchState state, Box box, double[] point, double threshold, IEnumerable<Cut> feasibilityCuts)
    {
        var layout = state.FirstStage;
        using var model = layout.Load(state.Options.Solver, withCosts: false);
        box.ApplyTo(model);
        var (columns, rows, costs) = (new SparseBatch(), new SparseBatch(), new List<double>());
        foreach (var count in layout.Counts)
        {
            // count = floor + up + above − below, where only "up" is bounded.
            var value = count.Sum(place => point[place]);
            var floor = Math.Floor(value + FirstStageLayout.IntegerTolerance);
            var first = layout.Size + columns.Count;
            rows.Begin(floor, floor).Add(first, -1).Add(first + 1, -1).Add(first + 2, 1);
            Array.ForEach(count, place => rows.Add(place, 1));
            columns.Begin(0, 1).Begin(0, count.Length).Begin(0, count.Length);
            var up = value - floor < threshold ? CostAbove * (1 - (value - floor) / threshold) : CostBelow * (threshold - (value - floor)) / (1 - threshold);
            costs.AddRange([up, CostAbove, CostBelow]);
        }

        foreach (var cut in feasibilityCuts)
        {
            cut.AddAsRow(rows, layout);
        }

        model.AddColumns([.. costs], columns);
        model.AddRows(rows);
        model.SetInteger(layout.Program.Integers, true);
        var settings = new SolverSettings { Emphasis = SolverEmphasis.Light, RelativeGap = 0.02, AbsoluteGap = 0.5 };
        var result = model.Solve(settings, state.Token);
        state.Token.ThrowIfCancellationRequested();
        return result.Objective is null ? null : box.Fixing(layout.Program.Integers, model.Values());
    }
}
