using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// A program's first stage as a solver sees it, by place in a point. Rows of one variable are bounds. Immutable.
/// </summary>
internal sealed class FirstStageLayout
{
    /// <summary>How far from a whole number a value may lie and still count as one.</summary>
    public const double IntegerTolerance = 1e-6;

    private readonly List<Row> rows = [];

    public FirstStageLayout(TwoStageProgram program, bool countsLast)
    {
        Program = program;
        (Lower, Upper) = (Array.ConvertAll(program.First, v => v.Lower), Array.ConvertAll(program.First, v => v.Upper));
        Costs = Array.ConvertAll(program.First, variable => program.Costs[variable.Index]);
        foreach (var row in program.FirstRows)
        {
            Sort(row with { Indices = Array.ConvertAll(row.Indices, j => program.Positions[j]) });
        }

        Counts = countsLast
            ? [.. program.Counts.Select(c => Array.ConvertAll(c.Terms, t => program.Positions[t.Variable.Index]))]
            : [];
        Counted = [.. Counts.SelectMany(count => count).Distinct().Order()];
        Leading = [.. program.Integers.Except(Counted)];
    }

    public TwoStageProgram Program { get; }

    public int Size => Costs.Length;

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double[] Costs { get; }

    /// <summary>Whether the rows contradict each other before any solve.</summary>
    public bool IsContradictory { get; private set; }

    /// <summary>The binaries that make up each count.</summary>
    public int[][] Counts { get; }

    /// <summary>The integers that belong to a count.</summary>
    public int[] Counted { get; }

    /// <summary>The other integers, which are settled first.</summary>
    public int[] Leading { get; }

    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= IntegerTolerance;

    public static bool IsWhole(double[] point, int[] places) => Array.TrueForAll(places, place => IsWhole(point[place]));

    /// <summary>Makes a model whose first columns are the first stage, all continuous.</summary>
    public SolverModel Load(Solver solver, bool withCosts = true)
    {
        var (columns, batch) = (new SparseBatch(), new SparseBatch());
        for (var place = 0; place < Size; place++)
        {
            columns.Begin(Lower[place], Math.Max(Lower[place], Upper[place]));
        }

        foreach (var row in rows)
        {
            batch.Begin(row.Lower, row.Upper);
            for (var k = 0; k < row.Indices.Length; k++)
            {
                batch.Add(row.Indices[k], row.Coefficients[k]);
            }
        }

        var model = solver.CreateModel();
        model.AddColumns(withCosts ? Costs : new double[Size], columns);
        model.AddRows(batch);
        return model;
    }

    /// <summary>Reads a model's point, without the solver's round-off.</summary>
    public double[] PointIn(double[] columnValues)
    {
        var point = columnValues[..Size];
        for (var place = 0; place < Size; place++)
        {
            var value = IsWhole(point[place]) ? Math.Round(point[place]) + 0.0 : point[place];
            point[place] = Math.Max(Lower[place], Math.Min(Upper[place], value));
        }

        return point;
    }

    /// <summary>Whether a point is whole where it must be, and meets every first-stage constraint.</summary>
    public bool IsFeasible(double[] point) =>
        Array.TrueForAll(Program.Integers, place => point[place] == Math.Round(point[place]))
        && Enumerable.Range(0, Size).All(k => point[k] >= Lower[k] - Row.Tolerance && point[k] <= Upper[k] + Row.Tolerance)
        && rows.TrueForAll(row => row.ViolationAt(point) <= 10 * Row.Tolerance);

    private void Sort(Row row)
    {
        if (row.Indices is not [var place])
        {
            IsContradictory |= row.Indices.Length == 0 && row.ViolationAt([]) > Row.Tolerance;
            rows.AddRange(row.Indices.Length > 0 ? [row] : []);
            return;
        }

        var (a, b) = (row.Lower / row.Coefficients[0], row.Upper / row.Coefficients[0]);
        var (least, most) = (Math.Min(a, b), Math.Max(a, b));
        if (Program.First[place].IsInteger)
        {
            (least, most) = (Math.Ceiling(least - IntegerTolerance), Math.Floor(most + IntegerTolerance));
        }

        (Lower[place], Upper[place]) = (Math.Max(Lower[place], least), Math.Min(Upper[place], most));
        IsContradictory |= Lower[place] > Upper[place] + Row.Tolerance;
    }
}
