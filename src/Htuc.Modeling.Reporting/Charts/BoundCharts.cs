using OxyPlot;
using OxyPlot.Axes;

namespace Htuc.Modeling.Reporting;

/// <summary>How the bounds closed in on the optimum.</summary>
internal static class BoundCharts
{
    private const int MostPoints = 400;

    public static Section Of(Subject subject)
    {
        var history = subject.Result.History.Where(step => (step.LowerBound ?? step.UpperBound) is not null).ToList();
        var stride = 1 + (history.Count / MostPoints);
        var steps = history.Where((_, k) => k % stride == 0 || k == history.Count - 1).ToList();
        var gaps = steps.Where(step => step.Gap > 1e-9)
            .Select(step => new DataPoint(step.Elapsed.TotalSeconds, 100 * step.Gap!.Value)).ToList();
        var width = gaps.Count > 1 ? Chart.HalfWidth : Chart.FullWidth;
        List<Chart> charts = [];
        if (steps.Count > 0)
        {
            var (floor, ceiling) = View(steps);
            charts.Add(new("bounds", "Bounds by iteration", _ => Bounds(subject, steps, floor, ceiling))
            {
                Width = width,
                Remark = Text.Count(history[^1].Iteration, "iteration")
                    + ((floor ?? ceiling) is null ? "" : "; the axis cuts off early bounds"),
            });
        }

        if (gaps.Count > 1)
        {
            var remark = $"It ends at {Text.Percent(history[^1].Gap)}";
            charts.Add(new("gap", "Gap over time", _ => Gaps(gaps)) { Width = width, Remark = remark });
        }

        var lead = "The optimum lies between the cost of the best schedule and the proved lower bound. "
            + $"The solve ({subject.Result.Method}) took {Text.Number(subject.Result.Elapsed.TotalSeconds, "#,0.0#")} s.";
        return new("bounds", "Bounds", lead, charts);
    }

    // The first bounds can be thousands of times farther apart than the last, so the later ones set the scale.
    private static (double? Floor, double? Ceiling) View(List<SolveProgress> steps)
    {
        var (all, late) = (Values(steps), Values(steps.Skip(steps.Count / 3)));
        var margin = Math.Max(2 * (late.Max() - late.Min()), 1e-9 * Math.Abs(late.Max()));
        return steps.Count < 6
            ? (null, null)
            : (all.Min() < late.Min() - (2 * margin) ? late.Min() - margin : null,
                all.Max() > late.Max() + (2 * margin) ? late.Max() + margin : null);

        static List<double> Values(IEnumerable<SolveProgress> some) =>
            [.. some.SelectMany(step => (double?[])[step.LowerBound, step.UpperBound]).OfType<double>()];
    }

    private static PlotModel Bounds(Subject subject, List<SolveProgress> steps, double? floor, double? ceiling)
    {
        var iterations = Plots.Axis("Iteration", 0, 1.02 * Math.Max(1, steps.Max(step => step.Iteration)));
        iterations.MinimumMajorStep = 1;
        var plot = Plots.New(iterations, Plots.Axis($"Objective ({subject.Currency})"));
        Add("Best schedule", Palette.Vermilion, step => step.UpperBound, dashed: false);
        Add("Lower bound", Palette.Blue, step => step.LowerBound, dashed: true);
        var shown = steps.SelectMany(step => (double?[])[step.LowerBound, step.UpperBound]).OfType<double>().ToList();
        var (least, most) = (floor ?? shown.Min(), ceiling ?? shown.Max());
        var padding = Math.Max(0.05 * (most - least), Math.Max(0.01, 1e-10 * Math.Abs(most)));
        (plot.Axes[1].Minimum, plot.Axes[1].Maximum) = (least - padding, most + padding);
        return plot;

        void Add(string title, OxyColor colour, Func<SolveProgress, double?> bound, bool dashed)
        {
            var points = steps.Where(step => bound(step) is not null)
                .Select(step => new DataPoint(step.Iteration, bound(step)!.Value)).ToList();
            plot.AddLine(points.Count > 0 ? title : null, colour, Held(points), dashed);
            plot.AddDots(null, colour, points.TakeLast(points.Count <= 20 ? 20 : 1));
        }
    }

    private static PlotModel Gaps(List<DataPoint> gaps)
    {
        var axis = Plots.Styled(new LogarithmicAxis
        {
            Title = "Gap (%)",
            Minimum = Math.Pow(10, Math.Floor(Math.Log10(gaps.Min(gap => gap.Y)))),
            Maximum = Math.Pow(10, Math.Floor(Math.Log10(gaps.Max(gap => gap.Y))) + 1),
            IntervalLength = 35,
            LabelFormatter = value => Text.Number(value, "#,0.########"),
        });
        var plot = Plots.New(Plots.Axis("Time (s)", 0, Math.Max(0.01, 1.03 * gaps[^1].X)), axis);
        plot.AddLine(null, Palette.Ink, Held(gaps));
        plot.AddDots(null, Palette.Ink, gaps.TakeLast(1));
        return plot;
    }

    // A bound holds until the next one is found.
    private static IEnumerable<DataPoint> Held(List<DataPoint> points) =>
        points.SelectMany((point, k) => (DataPoint[])[new(point.X, points[Math.Max(0, k - 1)].Y), point]);
}
