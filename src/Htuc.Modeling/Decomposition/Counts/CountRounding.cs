using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Rounds a point's counts to whole ones that the first stage allows. Counts affect the cost almost apart from each other, so
/// the slopes at one rounded point tell what each count's rounding has cost, and the next rounding avoids the dear ones.
/// </summary>
/// <param name="state">The run.</param>
/// <param name="point">A point whose leading integers are whole, and whose counts are about their best fractions.</param>
internal sealed class CountRounding(SearchState state, double[] point)
{
    // Too few units forgo power, while too many only turbine more water than they would like to.
    private const double DownOverUp = 4;

    private readonly FirstStageLayout layout = state.FirstStage;
    private readonly double[] fractions = Array.ConvertAll(state.FirstStage.Counts, count => count.Sum(place => point[place]));
    private readonly Dictionary<(int Count, int Units), double> learnt = [];
    private double scale = 1;

    /// <summary>Narrower bounds than the first stage's own, or null.</summary>
    public Box? Within { get; init; }

    /// <returns>The point with whole counts, or null if no counts meet the first stage and these feasibility cuts.</returns>
    public double[]? Next(IEnumerable<Cut> feasibilityCuts)
    {
        using var model = layout.Load(state.Options.Solver, withCosts: false);
        (Within ?? Box.Of(layout)).Fixing(layout.Leading, point).ApplyTo(model);
        var (columns, rows, costs) = (new SparseBatch(), new SparseBatch(), new List<double>());
        foreach (var (i, count) in layout.Counts.Index())
        {
            rows.Begin(0, 0);
            for (var units = 0; units < count.Length; units++)
            {
                rows.Add(count[units], 1).Add(layout.Size + columns.Count, -1);
                columns.Begin(0, 1);
                costs.Add((Loss(i, units + 1) - Loss(i, units)) / scale);
            }
        }

        foreach (var cut in feasibilityCuts)
        {
            cut.AddAsRow(rows, layout);
        }

        model.AddColumns([.. costs], columns);
        model.AddRows(rows);
        model.SetCostConstant(layout.Counts.Select((_, i) => Loss(i, 0)).Sum() / scale);
        model.SetInteger(layout.Program.Integers, true);
        var result = model.Solve(
            new() { Emphasis = SolverEmphasis.Light, RelativeGap = 0.05, AbsoluteGap = 0.5, TimeLimit = state.SolverTimeLimit },
            state.Token);
        state.Token.ThrowIfCancellationRequested();
        if (result.Objective is null)
        {
            return null;
        }

        var (values, rounded) = (model.Values(), point.ToArray());
        Array.ForEach(layout.Counted, place => rounded[place] = Math.Round(values[place]) + 0.0);
        return rounded;
    }

    /// <summary>Shares out a rounding's loss among the counts, by the mean of the cost's slopes before and after it.</summary>
    public void Learn(double[] rounded, Cut before, Cut after)
    {
        var (loss, distance) = (0.0, 0.0);
        foreach (var (i, count) in layout.Counts.Index())
        {
            var units = (int)Math.Round(count.Sum(place => rounded[place]));
            var own = count.Sum(k => (before.Gradient[k] + after.Gradient[k]) / 2 * (rounded[k] - point[k]));
            learnt[(i, units)] = learnt.TryGetValue((i, units), out var earlier) ? (earlier + own) / 2 : own;
            (loss, distance) = (loss + Math.Max(0, own), distance + Distance(i, units));
        }

        scale = Math.Max(1e-6, loss / Math.Max(1, distance));
    }

    private double Distance(int i, int units)
    {
        var step = Math.Abs(units - fractions[i]);
        return (units < fractions[i] ? DownOverUp : 1) * step * Math.Max(1, step);
    }

    // A number not yet tried costs the usual amount for its distance, and no less than a nearer one on its side.
    private double Loss(int i, int units)
    {
        if (learnt.TryGetValue((i, units), out var loss))
        {
            return loss;
        }

        var nearer = units + Math.Sign(fractions[i] - units);
        return Math.Abs(units - fractions[i]) < 1
            ? scale * Distance(i, units)
            : 2 * Math.Max(0, Loss(i, nearer)) + scale * Distance(i, units);
    }
}
