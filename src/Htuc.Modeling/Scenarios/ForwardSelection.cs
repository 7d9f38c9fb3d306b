using System.Runtime.Intrinsics;

namespace Htuc.Modeling;

/// <summary>Picks, one at a time, the point that most lowers the expected distance to the nearest one picked.</summary>
internal sealed class ForwardSelection(double[][] points, double[] probabilities)
{
    // Up to here all distances fit in 128 MB.
    private const int MostCached = 4_000;

    private readonly double[]?[] rows = new double[points.Length][];
    private readonly double[] nearest = [.. points.Select(_ => double.PositiveInfinity)];
    private readonly int[] owner = new int[points.Length];

    public List<int> Kept { get; } = [];

    /// <summary>The expected distance after each pick.</summary>
    public List<double> Distances { get; } = [];

    public void Select(int count, CancellationToken cancellationToken)
    {
        var all = Enumerable.Range(0, points.Length);
        Keep(all.MinBy(candidate => Expected(Row(candidate, cancellationToken))), cancellationToken);

        // A point's gain only falls as others are picked, so an old gain bounds it and most need not be worked out again.
        var queue = new PriorityQueue<int, (double Loss, int Index)>(
            all.Except(Kept).Select(candidate => (candidate, (double.NegativeInfinity, candidate))));
        while (Kept.Count < count && Distances[^1] > 0 && queue.TryDequeue(out var candidate, out _))
        {
            var priority = (-Gain(Row(candidate, cancellationToken)), candidate);
            if (queue.TryPeek(out _, out var next) && next.CompareTo(priority) < 0)
            {
                queue.Enqueue(candidate, priority);
            }
            else
            {
                Keep(candidate, cancellationToken);
            }
        }
    }

    /// <summary>For each point kept, the probability of those nearest to it.</summary>
    public double[] Probabilities()
    {
        var sums = new double[Kept.Count];
        for (var k = 0; k < points.Length; k++)
        {
            sums[owner[k]] += probabilities[k];
        }

        // Adding up a thousand thousandths leaves noise that would be written to files.
        return [.. sums.Select(sum => sum > 1e-6 ? Math.Round(sum, 14) : sum)];
    }

    // A fixed width keeps the order of the sum, and so the choice between near ties, the same on every processor.
    private static double Distance(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var (sums, k) = (Vector128<double>.Zero, 0);
        for (; k + 2 <= left.Length; k += 2)
        {
            var difference = Vector128.Create(left[k..]) - Vector128.Create(right[k..]);
            sums += difference * difference;
        }

        var last = k < left.Length ? left[k] - right[k] : 0;
        return Math.Sqrt(Vector128.Sum(sums) + last * last);
    }

    private void Keep(int point, CancellationToken cancellationToken)
    {
        var row = Row(point, cancellationToken);
        for (var k = 0; k < row.Length; k++)
        {
            if (row[k] < nearest[k])
            {
                (nearest[k], owner[k]) = (row[k], Kept.Count);
            }
        }

        Kept.Add(point);
        Distances.Add(Expected(nearest));
    }

    private double Expected(double[] distances)
    {
        var sum = 0.0;
        for (var k = 0; k < distances.Length; k++)
        {
            sum += probabilities[k] * distances[k];
        }

        return sum;
    }

    private double Gain(double[] distances)
    {
        var sum = 0.0;
        for (var k = 0; k < distances.Length; k++)
        {
            sum += probabilities[k] * Math.Max(0, nearest[k] - distances[k]);
        }

        return sum;
    }

    private double[] Row(int point, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (rows[point] is { } known)
        {
            return known;
        }

        var row = new double[points.Length];
        for (var k = 0; k < row.Length; k++)
        {
            row[k] = rows[k]?[point] ?? Distance(points[point], points[k]);
        }

        rows[point] = points.Length <= MostCached ? row : null;
        return row;
    }
}
