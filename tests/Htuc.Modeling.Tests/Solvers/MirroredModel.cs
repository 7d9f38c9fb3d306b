using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Solvers;

/// <summary>A solver's model beside a dense copy of it, against which the solver's certificates are checked.</summary>
internal sealed class MirroredModel(Solver solver) : IDisposable
{
    private const double Tolerance = 1e-6;

    private readonly List<(double Cost, double Lower, double Upper)> columns = [];
    private readonly List<(List<double> Entries, double Lower, double Upper)> rows = [];
    private double constant;

    public SolverModel Model { get; } = solver.CreateModel();

    public MirroredModel Column(double cost, double lower, double upper, params double[] entries)
    {
        Model.AddColumns([cost], Vector(lower, upper, entries));
        columns.Add((cost, lower, upper));
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i].Entries.Add(entries.ElementAtOrDefault(i));
        }

        return this;
    }

    public MirroredModel Row(double lower, double upper, params double[] entries)
    {
        Model.AddRows(Vector(lower, upper, entries));
        rows.Add(([.. entries], lower, upper));
        return this;
    }

    public void DeleteRow(int i)
    {
        Model.DeleteRows([i]);
        rows.RemoveAt(i);
    }

    public void SetRowBounds(int i, double lower, double upper)
    {
        Model.SetRowBounds([i], [lower], [upper]);
        rows[i] = (rows[i].Entries, lower, upper);
    }

    public void SetColumn(int j, double cost, double lower, double upper)
    {
        Model.SetCosts([j], [cost]);
        Model.SetColumnBounds([j], [lower], [upper]);
        columns[j] = (cost, lower, upper);
    }

    public void SetConstant(double value) => Model.SetCostConstant(constant = value);

    public MirroredModel AllInteger(bool isInteger = true)
    {
        Model.SetInteger([.. Enumerable.Range(0, columns.Count)], isInteger);
        return this;
    }

    public SolverResult Solve(SolverSettings settings = null) => Model.Solve(settings ?? new(), CancellationToken.None);

    public double[] Values()
    {
        var values = new double[columns.Count];
        Model.ReadValues(values);
        return values;
    }

    public (double[] Rows, double[] Columns) Duals()
    {
        var duals = (Rows: new double[rows.Count], Columns: new double[columns.Count]);
        Model.ReadDuals(duals.Rows, duals.Columns);
        return duals;
    }

    public double CostOf(double[] values) => constant + Dot(columns.Select(column => column.Cost), values);

    public bool Admits(double[] values) =>
        columns.Zip(values).All(pair => Within(pair.Second, pair.First.Lower, pair.First.Upper))
        && rows.All(row => Within(Dot(row.Entries, values), row.Lower, row.Upper));

    /// <summary>Feasible values and feasible duals of equal objective prove each other optimal.</summary>
    public void AssertOptimal(SolverResult result)
    {
        Assert.Equal(SolverStatus.Optimal, result.Status);
        var (values, duals) = (Values(), Duals());
        Assert.True(Admits(values));
        Assert.Equal(CostOf(values), result.Objective.Value, Tolerance);
        Assert.Equal(CostOf(values), result.Bound.Value, Tolerance);
        var dualObjective = constant + rows.Zip(duals.Rows, (row, dual) => Least(dual, row.Lower, row.Upper)).Sum();
        for (var j = 0; j < columns.Count; j++)
        {
            Assert.Equal(columns[j].Cost - Dot(rows.Select(row => row.Entries[j]), duals.Rows), duals.Columns[j], Tolerance);
            dualObjective += Least(duals.Columns[j], columns[j].Lower, columns[j].Upper);
        }

        Assert.Equal(CostOf(values), dualObjective, 1e-5);
    }

    /// <summary>The weighted rows ask for more than the columns' bounds can give.</summary>
    public void AssertRayProvesInfeasibility()
    {
        var ray = new double[rows.Count];
        Assert.True(Model.TryReadRay(ray));
        var asked = rows.Zip(ray, (row, weight) => Least(weight, row.Lower, row.Upper)).Sum();
        var given = columns.Select((c, j) => -Least(-Dot(rows.Select(row => row.Entries[j]), ray), c.Lower, c.Upper)).Sum();
        Assert.True(asked > given + 1e-9, $"The ray asks for {asked}, and the bounds give {given}.");
    }

    public void Dispose() => Model.Dispose();

    private static SparseBatch Vector(double lower, double upper, double[] entries) =>
        entries.Index().Aggregate(new SparseBatch().Begin(lower, upper), (batch, entry) => batch.Add(entry.Index, entry.Item));

    private static double Dot(IEnumerable<double> left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private static bool Within(double value, double lower, double upper) =>
        value >= lower - Tolerance && value <= upper + Tolerance;

    private static double Least(double weight, double lower, double upper) =>
        Math.Abs(weight) < 1e-9 ? 0 : weight * (weight > 0 ? lower : upper);
}
