using System.Runtime.CompilerServices;

namespace Htuc.Modeling.Grid;

/// <summary>
/// Power transfer distribution factors: the MW that flow on a line, from its From bus to its To bus, for each MW injected at
/// a bus and withdrawn at its island's slack bus. Sousa (3.8). Only a sparse factorisation of each island is stored, and rows
/// are worked out on demand. Thread-safe.
/// </summary>
public sealed class PtdfMatrix
{
    private static readonly ConditionalWeakTable<DcNetwork, PtdfMatrix> Cache = [];

    private readonly DcNetwork network;
    private readonly Topology topology;

    // Null for an island of one bus.
    private readonly IslandEquations?[] equations;
    private readonly double[] shiftFlowsMw;

    // Serves the indexer, which is mostly read along a row.
    private CachedRow? lastRow;

    private PtdfMatrix(DcNetwork network)
    {
        this.network = network;
        topology = new Topology(network);
        Islands = [.. topology.IslandBuses.Select((buses, island) =>
            new Island([.. buses.Select(bus => network.Buses[bus])], network.Buses[topology.SlackOfIsland[island]]))];
        equations = [.. topology.IslandBuses.Select((buses, island) =>
            buses.Length > 1 ? new IslandEquations(topology, island, network.Lines) : null)];
        CancellingLines = [.. equations.SelectMany(island => island?.FindCancellingLines() ?? []).Select(k => network.Lines[k])];
        shiftFlowsMw = new double[network.Lines.Count];
        if (CancellingLines.Count == 0 && network.Lines.Any(line => line.PhaseShiftDegrees != 0))
        {
            FindShiftFlows();
        }
    }

    /// <summary>The islands, in the order of their first buses. A bus with no line is an island.</summary>
    public IReadOnlyList<Island> Islands { get; }

    private List<Line> CancellingLines { get; }

    /// <summary>The factor of a line and a bus: 0 at a slack bus and outside the line's island.</summary>
    /// <remarks>With negative reactances it can lie outside [−1, 1].</remarks>
    public double this[Line line, Bus bus]
    {
        get
        {
            var row = Volatile.Read(ref lastRow);
            if (row is null || row.Line != line)
            {
                row = new CachedRow(line, Row(line));
                Volatile.Write(ref lastRow, row);
            }

            return row.Factors[IndexOf(bus)];
        }
    }

    /// <summary>The factors of a network. They are worked out once and live as long as the network.</summary>
    /// <exception cref="ModelException">Reactances cancel around a loop, so that the flows are undetermined.</exception>
    public static PtdfMatrix Of(DcNetwork network)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (Cache.TryGetValue(network, out var known) && known.CancellingLines.Count == 0)
        {
            return known;
        }

        return ProblemWith(network) is { } problem ? throw new ModelException([problem]) : Cached(network);
    }

    /// <summary>The island that holds a bus.</summary>
    public Island IslandOf(Bus bus) => Islands[IslandIndexOf(IndexOf(bus))];

    /// <summary>A new array of a line's factors, in the order of the network's buses. It costs one sparse solve.</summary>
    public double[] Row(Line line) => Row(IndexOf(line));

    /// <summary>The flow that phase shifts alone drive through a line, in MW. A flow is this plus Σ factor·injection.</summary>
    public double ShiftFlowMw(Line line) => shiftFlowsMw[IndexOf(line)];

    /// <summary>The flows in MW, in the order of the network's lines, phase shifts included.</summary>
    /// <param name="injectionsMw">
    /// Generation less load, in the order of the network's buses. Each slack bus takes its island's mismatch.
    /// </param>
    public double[] FlowsMw(ReadOnlySpan<double> injectionsMw)
    {
        var flows = new double[shiftFlowsMw.Length];
        FlowsMw(injectionsMw, flows);
        return flows;
    }

    /// <summary>Why the flows of an otherwise sound network are undetermined, naming the lines; null if they are not.</summary>
    internal static ModelProblem? ProblemWith(DcNetwork network)
    {
        const int MostNamed = 20;
        var zero = network.Lines.Where(line => !double.IsFinite(1 / line.Reactance)).ToList();
        var lines = zero.Count > 0 ? zero : Cached(network).CancellingLines;
        var names = string.Join(", ", lines.Take(MostNamed).Select(line => $"'{line.Name}'"));
        return lines.Count == 0 ? null : new ModelProblem(
            $"{(lines.Count > 1 ? "lines" : "line")} {names}{(lines.Count > MostNamed ? " and others" : "")}",
            "reactance",
            zero.Count > 0 ? "0" : "0 in total around a loop, which leaves the flows undetermined",
            zero.Count > 0 ? "a number other than 0" : "reactances that do not cancel");
    }

    internal int IslandIndexOf(int bus) => topology.IslandOfBus[bus];

    internal double ShiftFlowMw(int line) => shiftFlowsMw[line];

    internal double[] Row(int line)
    {
        var row = new double[topology.IslandOfBus.Length];
        equations[IslandIndexOf(topology.From[line])]?.WriteRow(line, row);
        return row;
    }

    /// <summary>Overwrites <paramref name="flowsMw"/>, allocating nothing.</summary>
    internal void FlowsMw(ReadOnlySpan<double> injectionsMw, Span<double> flowsMw)
    {
        if (injectionsMw.Length != topology.IslandOfBus.Length)
        {
            throw new ArgumentException(
                $"The network has {topology.IslandOfBus.Length} buses, but {injectionsMw.Length} injections were given.",
                nameof(injectionsMw));
        }

        shiftFlowsMw.CopyTo(flowsMw);
        foreach (var island in equations)
        {
            island?.AddFlows(injectionsMw, flowsMw);
        }
    }

    /// <summary>Overwrites <paramref name="byBus"/> with Σ weight[line]·factor[line, bus], allocating nothing.</summary>
    internal void WeightedRowSum(ReadOnlySpan<double> weightsByLine, Span<double> byBus)
    {
        byBus.Clear();
        foreach (var island in equations)
        {
            island?.WriteWeightedRowSum(weightsByLine, byBus);
        }
    }

    private static PtdfMatrix Cached(DcNetwork network) => Cache.GetValue(network, static key => new PtdfMatrix(key));

    // A model's network may hold a copy of what the user built.
    private static int IndexOfCopy(IEnumerable<Component> members, Component wanted) =>
        members.Index().Where(member => member.Item.Origin == wanted.Origin).Select(member => (int?)member.Index).FirstOrDefault()
        ?? throw new ArgumentException($"The {wanted.Kind} '{wanted.Name}' is not part of this network.");

    // A shifter adds a fixed flow to its own line, which the rest of the grid sees as a load and an injection at its ends.
    private void FindShiftFlows()
    {
        var injections = new double[network.Buses.Count];
        foreach (var (k, line) in network.Lines.Index())
        {
            shiftFlowsMw[k] = -network.BaseMva * double.DegreesToRadians(line.PhaseShiftDegrees) / line.Reactance;
            injections[topology.From[k]] -= shiftFlowsMw[k];
            injections[topology.To[k]] += shiftFlowsMw[k];
        }

        foreach (var island in equations)
        {
            island?.AddFlows(injections, shiftFlowsMw);
        }
    }

    private int IndexOf(Bus bus) => network.IndexOf(bus) is >= 0 and var index ? index : IndexOfCopy(network.Buses, bus);

    private int IndexOf(Line line) => network.IndexOf(line) is >= 0 and var index ? index : IndexOfCopy(network.Lines, line);

    private sealed record CachedRow(Line Line, double[] Factors);
}
