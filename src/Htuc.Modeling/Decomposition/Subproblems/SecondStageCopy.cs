using System.Collections;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// One scenario's second stage inside a solver, holding only the rows and columns that have been needed so far. Where the
/// solver holds the first stage too, that takes its first columns.
/// </summary>
internal sealed class SecondStageCopy
{
    private readonly SolverModel model;
    private readonly TwoStageProgram program;
    private readonly int[] columnOf;
    private readonly BitArray isStated;
    private readonly List<(int Column, double Penalty)> slacks = [];
    private readonly double weight;
    private readonly int? costRow;
    private double[] prices = [];

    /// <param name="layout">The program, sorted.</param>
    /// <param name="model">The solver model to add to.</param>
    /// <param name="scenario">The scenario whose values it starts with.</param>
    /// <param name="weight">What its costs count for in the objective.</param>
    /// <param name="costRow">A row from which its costs are subtracted, or null.</param>
    public SecondStageCopy(SecondStageLayout layout, SolverModel model, int scenario, double weight = 1, int? costRow = null)
    {
        (Layout, this.model, program, this.weight, this.costRow) = (layout, model, layout.Program, weight, costRow);
        Values = new double[program.Variables.Length];
        columnOf = [.. program.Positions.Select((position, j) => layout.IsGiven(j) ? -1 : position)];
        isStated = new BitArray(program.SecondRowCount);
        Bounds = new ColumnBounds(layout);
        SetScenario(scenario);
        Bounds.Update(Values);
        Admit(layout.InitialColumns);
        State(layout.InitialRows);
    }

    public SecondStageLayout Layout { get; }

    /// <summary>Every variable's value by index: the given ones as set, the others as last read.</summary>
    public double[] Values { get; }

    public ColumnBounds Bounds { get; }

    public List<StatedRow> Rows { get; } = [];

    /// <summary>The second-stage variables that the solver holds, in its order.</summary>
    public List<int> Admitted { get; } = [];

    public bool HasAllColumns => Admitted.Count == Layout.InitialColumns.Length + Layout.DeferredColumns.Length;

    /// <summary>The scenario's cost that no decision changes.</summary>
    public double GivenCost => program.Uncertain.Sum(variable => program.Costs[variable.Index] * Values[variable.Index]);

    /// <summary>The solver's column for a variable, or −1.</summary>
    public int ColumnOf(int variable) => columnOf[variable];

    public void SetScenario(int scenario)
    {
        for (var k = 0; k < program.Uncertain.Length; k++)
        {
            Values[program.Uncertain[k].Index] = program.Scenarios[scenario].Values[k];
        }
    }

    /// <summary>Gives the solver a scenario's own costs.</summary>
    public void SetPrices(int scenario)
    {
        if (program.Priced.Length > 0 && !ReferenceEquals(prices, program.Scenarios[scenario].Prices))
        {
            model.SetCosts(Array.ConvertAll(program.Priced, ColumnOf), prices = program.Scenarios[scenario].Prices);
        }
    }

    /// <summary>Shows the solver those of these rows that it has not seen.</summary>
    public void State(IEnumerable<int> numbers)
    {
        var batch = new SparseBatch();
        var (firstNew, firstSolverRow) = (Rows.Count, model.RowCount);
        foreach (var number in numbers.Where(number => !isStated[number]))
        {
            isStated[number] = true;
            var row = new StatedRow(number, program.SecondRow(number), firstSolverRow + batch.Count, Layout);
            var (lower, upper) = row.BoundsAt(Values);
            batch.Begin(lower, upper);
            for (var k = 0; k < row.Row.Indices.Length; k++)
            {
                if (columnOf[row.Row.Indices[k]] is >= 0 and var column)
                {
                    batch.Add(column, row.Row.Coefficients[k]);
                }
            }

            Rows.Add(row);
        }

        if (batch.Count > 0)
        {
            model.AddRows(batch);
            AddSlacks(Rows.Skip(firstNew));
        }
    }

    /// <summary>Shows the solver those of these variables that it has not seen.</summary>
    public void Admit(IEnumerable<int> variables)
    {
        var fresh = variables.Where(j => columnOf[j] < 0).Distinct().ToArray();
        if (fresh.Length == 0)
        {
            return;
        }

        var batch = new SparseBatch();
        var firstColumn = model.ColumnCount;
        foreach (var j in fresh)
        {
            columnOf[j] = firstColumn + batch.Count;
            BeginColumn(batch, Bounds.Lower[j], Math.Max(Bounds.Lower[j], Bounds.Upper[j]), program.Costs[j]);
            foreach (var stated in Rows)
            {
                if (Array.BinarySearch(stated.Row.Indices, j) is >= 0 and var k)
                {
                    batch.Add(stated.SolverRow, stated.Row.Coefficients[k]);
                }
            }
        }

        Admitted.AddRange(fresh);
        model.AddColumns([.. fresh.Select(j => weight * program.Costs[j])], batch);
    }

    /// <summary>Takes the solver's solution into <see cref="Values"/>.</summary>
    /// <returns>The scenario's cost.</returns>
    public double Read(double[] columnValues)
    {
        for (var j = 0; j < columnOf.Length; j++)
        {
            Values[j] = columnOf[j] >= 0 ? columnValues[columnOf[j]] : Values[j];
        }

        return GivenCost + Admitted.Sum(j => program.Costs[j] * Values[j])
            + program.Priced.Zip(prices, (j, price) => price * Values[j]).Sum()
            + slacks.Sum(s => s.Penalty * columnValues[s.Column]);
    }

    /// <summary>
    /// Whether <see cref="Values"/> misses a row that the solver holds. After many warm solves its factors drift, and it does
    /// not notice.
    /// </summary>
    public bool HasDrifted() => Rows.Exists(stated => stated.Row.Penalty is null && stated.Row.ViolationAt(Values) > Row.Tolerance);

    /// <summary>States rows that <see cref="Values"/> breaks.</summary>
    /// <returns>Whether there were any.</returns>
    public bool StateBroken()
    {
        var broken = Layout.FindBroken(Values, number => isStated[number]);
        State(broken);
        return broken.Count > 0;
    }

    /// <summary>
    /// The left-out variables that would lower the cost at these duals, or would undo this proof of infeasibility.
    /// </summary>
    public List<int> FindPaying(double[] rowWeights, bool isRay)
    {
        if (HasAllColumns)
        {
            return [];
        }

        var costWeight = (isRay ? 0 : weight) + (costRow is { } row ? rowWeights[row] : 0);
        var worth = WeightedColumnSums(rowWeights);
        double Gain(int j) => worth[j] - (costWeight * program.Costs[j]);
        var paying = Layout.DeferredColumns.Where(j => columnOf[j] < 0 && Bounds.Upper[j] > 0 && Gain(j) > (isRay ? 1e-9 : 1e-7));

        // Neighbours pay alike, and a few of them are usually enough.
        const int MostForEachPeriod = 10;
        return [.. paying.GroupBy(j => program.Variables[j].Label.Period)
            .SelectMany(g => g.OrderByDescending(Gain).Take(MostForEachPeriod))];
    }

    /// <summary>The most that the left-out variables could take off the objective, by weak duality at these duals.</summary>
    public double MostSavedByMissing(double[] rowDuals)
    {
        if (HasAllColumns)
        {
            return 0;
        }

        var (costWeight, worth) = (weight + (costRow is { } row ? rowDuals[row] : 0), WeightedColumnSums(rowDuals));
        return Layout.DeferredColumns.Where(j => columnOf[j] < 0 && worth[j] > costWeight * program.Costs[j])
            .Sum(j => (worth[j] - costWeight * program.Costs[j]) * Bounds.Upper[j]);
    }

    /// <summary>Σ weight·coefficient over the stated rows, for each variable.</summary>
    public double[] WeightedColumnSums(double[] rowWeights)
    {
        var sums = new double[columnOf.Length];
        foreach (var stated in Rows)
        {
            var (rowWeight, row) = (rowWeights[stated.SolverRow], stated.Row);
            for (var k = 0; rowWeight != 0 && k < row.Indices.Length; k++)
            {
                sums[row.Indices[k]] += rowWeight * row.Coefficients[k];
            }
        }

        return sums;
    }

    private void AddSlacks(IEnumerable<StatedRow> rows)
    {
        var batch = new SparseBatch();
        var costs = new List<double>();
        foreach (var stated in rows)
        {
            foreach (var (limit, sign) in (ReadOnlySpan<(double, int)>)[(stated.Row.Lower, 1), (stated.Row.Upper, -1)])
            {
                if (stated.Row.Penalty is { } penalty && double.IsFinite(limit))
                {
                    slacks.Add((model.ColumnCount + batch.Count, penalty));
                    BeginColumn(batch, 0, double.PositiveInfinity, penalty).Add(stated.SolverRow, sign);
                    costs.Add(weight * penalty);
                }
            }
        }

        if (batch.Count > 0)
        {
            model.AddColumns([.. costs], batch);
        }
    }

    private SparseBatch BeginColumn(SparseBatch batch, double lower, double upper, double cost) =>
        costRow is { } row ? batch.Begin(lower, upper).Add(row, -cost) : batch.Begin(lower, upper);
}
