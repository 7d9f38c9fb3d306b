using System.Numerics;
using System.Runtime.CompilerServices;

namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// Cuts a hull down to the few facets that follow the physics best: adds the most useful one, swaps the chosen ones for better
/// while that helps, and repeats.
/// </summary>
internal sealed class PlaneSelector
{
    public const double DefaultMeanError = 0.003;
    public const int DefaultMostPlanes = 8;

    // The power at full flow is the plant's capacity, which decides the deficit at peak load. So it counts for this much of the
    // rest of the range together.
    private const double FullFlowWeight = 0.5;

    private readonly float[][] errors;
    private readonly float[] evenWeights;
    private readonly float[] weights;
    private readonly float[] lowest;
    private readonly List<int> chosen = [];

    private PlaneSelector(List<PowerPlane> facets, IReadOnlyList<LossLine> losses, ErrorGrid grid)
    {
        var length = (grid.Count + 3) / 4 * 4;
        errors = grid.ErrorsOf(facets, losses, length);
        (evenWeights, weights, lowest) = (new float[length], new float[length], new float[length]);
        var atFullFlow = Enumerable.Range(0, grid.Count).Count(grid.IsAtFullFlow);
        for (var p = 0; p < grid.Count; p++)
        {
            evenWeights[p] = 1f / grid.Count;
            weights[p] = evenWeights[p] + (grid.IsAtFullFlow(p) ? (float)FullFlowWeight / atFullFlow : 0);
        }
    }

    /// <summary>Chooses planes, and returns them by rising flow coefficient.</summary>
    /// <param name="facets">The candidates.</param>
    /// <param name="losses">The loss lines that go with them.</param>
    /// <param name="grid">Where the error is measured.</param>
    /// <param name="count">How many to choose; with <paramref name="meanError"/>, the most.</param>
    /// <param name="meanError">The mean error at which to stop.</param>
    /// <param name="keepFirst">Whether the first facet has to be among them.</param>
    public static PowerPlane[] Choose(
        List<PowerPlane> facets, IReadOnlyList<LossLine> losses, ErrorGrid grid, int? count, double? meanError, bool keepFirst)
    {
        var selector = new PlaneSelector(facets, losses, grid);
        var byDefault = count is null && meanError is null;
        var target = byDefault ? DefaultMeanError : meanError ?? 0;

        // The physics is not concave, so even the whole hull has an error. Chasing a target below it would only add rows.
        var floor = selector.MeanError(Enumerable.Range(0, facets.Count));
        if (byDefault || (meanError is not null && target < floor))
        {
            target = Math.Max(target, floor + (byDefault ? 1e-3 : 1e-4));
        }

        selector.Grow(count ?? (byDefault ? DefaultMostPlanes : facets.Count), target, keepFirst ? 1 : 0);
        return [.. selector.chosen.Select(k => facets[k]).OrderBy(plane => plane.Flow)];
    }

    // Vector4 rather than the widest vector there is: the order of the sums, and so the choice, is then the same everywhere.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Score(float[] first, float[] second, float[] weights)
    {
        var sum = Vector4.Zero;
        for (var p = 0; p < weights.Length; p += 4)
        {
            var error = Vector4.MinNative(Vector4.LoadUnsafe(ref first[p]), Vector4.LoadUnsafe(ref second[p]));
            sum += Vector4.Abs(error) * Vector4.LoadUnsafe(ref weights[p]);
        }

        return (double)sum.X + sum.Y + sum.Z + sum.W;
    }

    private void Grow(int most, double target, int kept)
    {
        chosen.Add(0);
        var score = Improve(kept);
        while (chosen.Count < most && MeanError(chosen) > target)
        {
            var (facet, better) = BestBeside(chosen);
            if (!IsBetter(better, score))
            {
                break;
            }

            chosen.Add(facet);
            score = Improve(kept);
        }
    }

    private double Improve(int kept)
    {
        Lower(chosen);
        var score = Score(lowest, lowest, weights);
        for (var (slot, unchanged) = (kept, 0); unchanged < chosen.Count - kept; slot = slot + 1 < chosen.Count ? slot + 1 : kept)
        {
            var (facet, swapped) = BestBeside(chosen.Where((_, other) => other != slot));
            unchanged++;
            if (IsBetter(swapped, score))
            {
                (chosen[slot], score, unchanged) = (facet, swapped, 1);
            }
        }

        return score;
    }

    private static bool IsBetter(double score, double than) => score < than - 1e-7;

    private (int Facet, double Score) BestBeside(IEnumerable<int> others)
    {
        Lower(others);
        var best = (Facet: 0, Score: double.PositiveInfinity);
        for (var k = 0; k < errors.Length; k++)
        {
            var score = Score(lowest, errors[k], weights);
            best = score < best.Score ? (k, score) : best;
        }

        return best;
    }

    private double MeanError(IEnumerable<int> facets)
    {
        Lower(facets);
        return Score(lowest, lowest, evenWeights);
    }

    // Leaves in `lowest` the signed error of the lowest of these facets at each point.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(IEnumerable<int> facets)
    {
        Array.Fill(lowest, float.MaxValue);
        foreach (var facet in facets)
        {
            var row = errors[facet];
            for (var p = 0; p < row.Length; p += 4)
            {
                Vector4.MinNative(Vector4.LoadUnsafe(ref lowest[p]), Vector4.LoadUnsafe(ref row[p])).StoreUnsafe(ref lowest[p]);
            }
        }
    }
}
