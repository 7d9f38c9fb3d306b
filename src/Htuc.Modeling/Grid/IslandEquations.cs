using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace Htuc.Modeling.Grid;

/// <summary>
/// The DC flow equations B·angles = injections of one island, without the slack bus. Thread-safe.
/// Angles are scaled by the base power, so that a flow in MW is susceptance × angle difference.
/// </summary>
internal sealed class IslandEquations
{
    // Keeps pivots on the diagonal, and so the factors sparse, unless negative reactances make one small.
    private const double PivotTolerance = 0.01;

    // Injections of at most 1 MW a bus cause such a flow only around a loop of (nearly) zero reactance.
    private const double AbsurdFlowMw = 1e7;

    private readonly int[] buses;
    private readonly int[] lines;

    // The ends of each line as positions in `buses`. The slack bus is one past the last, where the angle is always 0.
    private readonly int[] from;
    private readonly int[] to;
    private readonly double[] susceptance;

    // A CSparse factorisation solves in a buffer of its own, so threads that solve at the same moment each take one.
    private readonly ConcurrentQueue<Workspace> idle = new();

    public IslandEquations(Topology topology, int island, IReadOnlyList<Line> allLines)
    {
        var slack = topology.SlackOfIsland[island];
        buses = [.. topology.IslandBuses[island].Where(bus => bus != slack)];
        lines = topology.IslandLines[island];
        from = [.. lines.Select(line => Position(topology.From[line]))];
        to = [.. lines.Select(line => Position(topology.To[line]))];
        susceptance = [.. lines.Select(line => 1 / allLines[line].Reactance)];

        int Position(int bus) => bus == slack ? buses.Length : Array.BinarySearch(buses, bus);
    }

    /// <summary>The lines whose reactances cancel, leaving the flows undetermined. Empty for a sound island.</summary>
    public int[] FindCancellingLines()
    {
        if (susceptance.All(value => value > 0))
        {
            return [];
        }

        var workspace = TryFactorise(susceptance);
        if (workspace is not null && ProbeFlows(workspace).All(flow => flow < AbsurdFlowMw))
        {
            idle.Enqueue(workspace);
            return [];
        }

        // Nudged off the singularity, the equations have a solution in which a huge flow circles the guilty lines.
        var nudged = TryFactorise([.. susceptance.Select(value => value < 0 ? value * (1 + 1e-9) : value)]);
        var flows = nudged is null ? [.. susceptance.Select(value => value < 0 ? 1.0 : 0)] : ProbeFlows(nudged);
        var largest = flows.Max();
        return [.. lines.Where((_, k) => !(flows[k] < 1e-3 * largest))];
    }

    /// <summary>Adds to each of the island's lines the flow that the injections cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddFlows(ReadOnlySpan<double> injections, Span<double> flows)
    {
        var workspace = Rent();
        for (var k = 0; k < buses.Length; k++)
        {
            workspace.Injections[k] = injections[buses[k]];
        }

        var angles = workspace.Solve();
        for (var k = 0; k < lines.Length; k++)
        {
            flows[lines[k]] += susceptance[k] * (angles[from[k]] - angles[to[k]]);
        }

        idle.Enqueue(workspace);
    }

    /// <summary>Writes Σ weight·factor over the lines to the island's buses. B is symmetric, so this is one more solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteWeightedRowSum(ReadOnlySpan<double> weights, Span<double> byBus)
    {
        var workspace = Rent();
        Array.Clear(workspace.Injections);
        for (var k = 0; k < lines.Length; k++)
        {
            var weight = susceptance[k] * weights[lines[k]];
            workspace.Injections[from[k]] += weight;
            workspace.Injections[to[k]] -= weight;
        }

        Scatter(workspace.Solve(), byBus);
        idle.Enqueue(workspace);
    }

    /// <summary>Writes one line's factors to the island's buses.</summary>
    public void WriteRow(int line, Span<double> byBus)
    {
        var k = Array.BinarySearch(lines, line);
        var workspace = Rent();
        Array.Clear(workspace.Injections);
        workspace.Injections[from[k]] += susceptance[k];
        workspace.Injections[to[k]] -= susceptance[k];
        Scatter(workspace.Solve(), byBus);
        idle.Enqueue(workspace);
    }

    private void Scatter(double[] values, Span<double> byBus)
    {
        for (var k = 0; k < buses.Length; k++)
        {
            byBus[buses[k]] = values[k];
        }
    }

    private Workspace Rent() => idle.TryDequeue(out var workspace) ? workspace : Factorise(susceptance);

    private double[] ProbeFlows(Workspace workspace)
    {
        // Irregular injections, which no symmetry of the grid can hide the singularity from.
        for (var k = 0; k < buses.Length; k++)
        {
            workspace.Injections[k] = Math.Sin(1.0 + ((double)k * k));
        }

        var angles = workspace.Solve();
        return [.. susceptance.Select((value, k) => Math.Abs(value * (angles[from[k]] - angles[to[k]])))];
    }

    private Workspace? TryFactorise(double[] susceptances)
    {
        try
        {
            return Factorise(susceptances);
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse reports a zero pivot with a bare Exception.
            return null;
        }
    }

    private Workspace Factorise(double[] susceptances)
    {
        var size = buses.Length;
        var entries = new CoordinateStorage<double>(size, size, 4 * lines.Length);
        for (var k = 0; k < lines.Length; k++)
        {
            Add(from[k], from[k], susceptances[k]);
            Add(to[k], to[k], susceptances[k]);
            Add(from[k], to[k], -susceptances[k]);
            Add(to[k], from[k], -susceptances[k]);
        }

        var factors = SparseLU.Create(SparseMatrix.OfIndexed(entries), ColumnOrdering.MinimumDegreeAtPlusA, PivotTolerance);
        return new Workspace(factors, size);

        void Add(int row, int column, double value)
        {
            if (row < size && column < size)
            {
                entries.At(row, column, value);
            }
        }
    }

    private sealed class Workspace(SparseLU factors, int size)
    {
        private readonly double[] angles = new double[size + 1];

        public double[] Injections { get; } = new double[size + 1];

        public double[] Solve()
        {
            factors.Solve(Injections.AsSpan(0, size), angles.AsSpan(0, size));
            return angles;
        }
    }
}
