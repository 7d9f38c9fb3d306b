namespace Htuc.Modeling.Decomposition;

/// <summary>How much the bound has risen, for each unit that an integer was pushed down or up. They pick what to branch on.</summary>
internal sealed class PseudoCosts(int size)
{
    private readonly (double Sum, int Count)[,] gains = new (double, int)[size, 2];
    private readonly (double Sum, int Count)[] overall = new (double, int)[2];

    public void Record(int place, bool up, double step, double gain)
    {
        var (side, rate) = (up ? 1 : 0, Math.Max(0, gain) / step);
        gains[place, side] = (gains[place, side].Sum + rate, gains[place, side].Count + 1);
        overall[side] = (overall[side].Sum + rate, overall[side].Count + 1);
    }

    /// <summary>The fractional integer whose two branches promise most, by their product; null if all are whole.</summary>
    public int? Choose(double[] point, int[] places) => places
        .Where(place => !FirstStageLayout.IsWhole(point[place]))
        .Select(place => (int?)place)
        .MaxBy(place => Score(place!.Value, point[place.Value] - Math.Floor(point[place.Value])));

    private double Score(int place, double fraction) => fraction * Rate(place, 0) * (1 - fraction) * Rate(place, 1);

    private double Rate(int place, int side)
    {
        var mean = (overall[side].Sum + 1e-6) / (overall[side].Count + 1);
        return gains[place, side] is (var sum, > 0 and var count) ? Math.Max(sum / count, 1e-3 * mean) : mean;
    }
}
