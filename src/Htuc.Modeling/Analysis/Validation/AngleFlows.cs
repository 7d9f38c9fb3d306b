using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace Htuc.Modeling.Analysis;

/// <summary>The DC power flow from bus angles. It uses neither the islands nor the factors that the formulations use.</summary>
internal sealed class AngleFlows
{
    private readonly (int From, int To, double MwPerRadian, double ShiftRadians)[] lines;
    private readonly SparseLU? factors;

    public AngleFlows(DcNetwork network)
    {
        lines = [.. network.Lines.Select(line => (
            network.IndexOf(line.From),
            network.IndexOf(line.To),
            network.BaseMva / line.Reactance,
            double.DegreesToRadians(line.PhaseShiftDegrees)))];
        Reference = [.. Enumerable.Range(0, network.Buses.Count)];
        foreach (var line in lines)
        {
            var (one, other) = (Root(line.From), Root(line.To));
            Reference[Math.Max(one, other)] = Math.Min(one, other);
        }

        // A bus only ever points to an earlier one, which by now points to its root.
        for (var bus = 0; bus < Reference.Length; bus++)
        {
            Reference[bus] = Reference[Reference[bus]];
        }

        factors = lines.Length == 0 ? null : SparseLU.Create(Susceptances(), ColumnOrdering.MinimumDegreeAtPlusA, 0.1);
    }

    /// <summary>For each bus, the first bus of its island, where the angle is 0 and any imbalance is taken out.</summary>
    public int[] Reference { get; }

    /// <summary>The flow on each line in MW, for the net injection at each bus.</summary>
    public double[] Flows(double[] injectionsMw)
    {
        double[] flows = [.. lines.Select(line => -line.MwPerRadian * line.ShiftRadians)];
        var angles = new double[injectionsMw.Length];

        // The second pass spreads what rounding left over, which matters beside lines of nearly no reactance.
        for (var pass = 0; factors is not null && pass < 2; pass++)
        {
            double[] unspread = [.. injectionsMw];
            for (var k = 0; k < lines.Length; k++)
            {
                unspread[lines[k].From] -= flows[k];
                unspread[lines[k].To] += flows[k];
            }

            foreach (var bus in Reference)
            {
                unspread[bus] = 0;
            }

            factors.Solve(unspread, angles);
            for (var k = 0; k < lines.Length; k++)
            {
                flows[k] += lines[k].MwPerRadian * (angles[lines[k].From] - angles[lines[k].To]);
            }
        }

        return flows;
    }

    private int Root(int bus)
    {
        while (Reference[bus] != bus)
        {
            bus = Reference[bus] = Reference[Reference[bus]];
        }

        return bus;
    }

    private CompressedColumnStorage<double> Susceptances()
    {
        var entries = new CoordinateStorage<double>(Reference.Length, Reference.Length, (4 * lines.Length) + Reference.Length);
        foreach (var bus in Reference.Distinct())
        {
            entries.At(bus, bus, 1);
        }

        foreach (var (from, to, mwPerRadian, _) in lines)
        {
            ReadOnlySpan<(int, int, int)> corners = [(from, from, 1), (to, to, 1), (from, to, -1), (to, from, -1)];
            foreach (var (row, column, sign) in corners)
            {
                if (Reference[row] != row && Reference[column] != column)
                {
                    entries.At(row, column, sign * mwPerRadian);
                }
            }
        }

        return SparseMatrix.OfIndexed(entries);
    }
}
