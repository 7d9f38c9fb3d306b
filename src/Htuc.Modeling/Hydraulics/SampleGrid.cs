namespace Htuc.Modeling.Hydraulics;

/// <summary>The physics sampled on a grid of flows and heads, to take the hull of.</summary>
internal sealed class SampleGrid
{
    private const int Heads = 5;

    /// <summary>Samples each flow at heads spread evenly over its own range.</summary>
    /// <param name="flows">In rising order.</param>
    /// <param name="grossHeads">The range of gross head at a flow.</param>
    /// <param name="losses">
    /// The linear model's losses. Samples are placed at its net head, so the planes make up for its error.
    /// </param>
    /// <param name="power">The physics, by flow and gross head.</param>
    public SampleGrid(
        double[] flows, Func<double, Interval> grossHeads, IReadOnlyList<LossLine> losses, Func<double, double, double> power)
    {
        Samples = new HullSample[flows.Length * Heads];
        for (var i = 0; i < flows.Length; i++)
        {
            var (range, loss) = (grossHeads(flows[i]), losses.LossAt(flows[i]));
            for (var j = 0; j < Heads; j++)
            {
                var head = range.At(j / (Heads - 1.0));
                Samples[(i * Heads) + j] = new HullSample(flows[i], head - loss, power(flows[i], head));
            }
        }
    }

    public HullSample[] Samples { get; }

    /// <summary>The distinct hull facets over the grid's cells.</summary>
    /// <param name="anchors">Further points that no facet may pass below.</param>
    public List<PowerPlane> Facets(params HullSample[] anchors)
    {
        var hull = new UpperHull([.. Samples, .. anchors]);
        var facets = new List<PowerPlane>();
        var lastFlow = Samples.Length - Heads;
        for (var start = 0; start < Math.Max(lastFlow, 1); start += Heads)
        {
            for (var here = start; here < start + Heads - 1; here++)
            {
                // With a single flow, the cells collapse to steps in head.
                var next = lastFlow > 0 ? here + Heads : here;
                Add(hull.FacetOver(here, next + 1, next));
                Add(hull.FacetOver(here, next + 1, here + 1));
            }
        }

        return facets;

        void Add(PowerPlane facet)
        {
            for (var k = facets.Count - 1; k >= 0; k--)
            {
                if (Close(facets[k].Flow, facet.Flow) && Close(facets[k].Head, facet.Head))
                {
                    return;
                }
            }

            facets.Add(facet);
        }
    }

    private static bool Close(double a, double b) => Math.Abs(a - b) <= 1e-7 * Math.Max(a, b);
}
