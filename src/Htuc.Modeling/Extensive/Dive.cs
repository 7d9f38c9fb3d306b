using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Extensive;

/// <summary>Makes integers whole a batch at a time, largest fractions first, solving the warm relaxation in between.</summary>
internal static class Dive
{
    /// <summary>Rounds every fraction up at once, again and again. It is quick, and often good enough for a loose gap.</summary>
    /// <returns>Null as soon as that costs more than a limit.</returns>
    public static Relaxed? RoundUp(ExtensiveModel model, Box box,
        Relaxed from, int[] places, double mostCost, CancellationToken token)
    {
        var (current, narrowed) = ((Relaxed?)from, box.Copy());
        while (current?.Cost <= mostCost && !FirstStageLayout.IsWhole(current.Point, places))
        {
            Array.ForEach(
                places, place => narrowed.Lower[place] = Math.Max(narrowed.Lower[place], Math.Ceiling(current.Point[place])));
            current = model.Relax(narrowed, token);
        }

        return current?.Cost <= mostCost ? current : null;
    }

    /// <returns>A relaxed optimum that is whole at these places, or null if the dive ran into a dead end.</returns>
    public static Relaxed? Run(ExtensiveModel model, Box box, Relaxed from, int[] places, CancellationToken token)
    {
        var (current, shrink) = (from, 1);
        while (places.Where(k => !FirstStageLayout.IsWhole(current.Point[k]))
            .OrderByDescending(Fraction).ToList() is [_, ..] open)
        {
            var batch = open[..Math.Max(1, open.Count / 2 / shrink)];
            var isClear = Fraction(batch[0]) >= 0.5;
            batch = isClear ? batch.FindAll(place => Fraction(place) >= 0.5) : batch;
            var up = Try(batch, Math.Ceiling);
            var down = isClear && (up.Optimum is not null || batch.Count > 1) ? default : Try(batch, Math.Floor);
            var best = down.Optimum is null || up.Optimum?.Cost < down.Optimum.Cost ? up : down;
            if (best.Optimum is null && batch.Count == 1)
            {
                return null;
            }

            (box, current, shrink) = best.Optimum is null
                ? (box, current, 4 * shrink)
                : (best.Box, best.Optimum, Math.Max(1, shrink / 2));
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
