using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Extensive;

/// <summary>Makes integers whole a batch at a time, largest fractions first, solving the warm relaxation in between.</summary>
internal static class Dive
{
    /// <returns>A relaxed optimum that is whole at these places, or null if the dive ran into a dead end.</returns>
    public static Relaxed? Run(ExtensiveModel model, Box box, Relaxed from, int[] places, CancellationToken token)
    {
        var (current, shrink) = (from, 1);
        while (places.Where(k => !FirstStageLayout.IsWhole(current.Point[k])).OrderByDescending(Fraction).ToList() is [_, ..] open)
        {
            var batch = open[..Math.Max(1, open.Count / 4 / shrink)];
            var isClear = Fraction(batch[0]) >= 0.5;
            batch = isClear ? batch.FindAll(place => Fraction(place) >= 0.5) : batch;
            var up = Try(batch, Math.Ceiling);
            var down = isClear && (up.Optimum is not null || batch.Count > 1) ? default : Try(batch, Math.Floor);
            var best = down.Optimum is null || up.Optimum?.Cost < down.Optimum.Cost ? up : down;
            if (best.Optimum is null && batch.Count == 1)
            {
                return null;
            }

            (box, current, shrink) = best.Optimum is null ? (box, current, 4 * shrink) : (best.Box, best.Optimum, Math.Max(1, shrink / 2));
        }

        return current;

        double Fraction(int place) => current.Point[place] - Math.Floor(current.Point[place]);

        (Box Box, Relaxed? Optimum) Try(List<int> batch, Func<double, double> round)
        {
            var narrowed = box.Copy();
            batch.ForEach(place => narrowed.Fix(place, round(current.Point[place])));
            return (narrowed, model.Relax(narrowed, token));
        }
    }
}
