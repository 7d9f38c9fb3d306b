using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Optima;

/// <summary>A mixed-integer program that goes to the solver whole, as it is written.</summary>
internal sealed class PlainProgram
{
    private readonly SparseBatch columns = new();
    private readonly SparseBatch rows = new();
    private readonly List<int> binaries = [];

    public Sum Variable(double? lower = 0, double? upper = null) =>
        new([(columns.Begin(lower ?? double.NegativeInfinity, upper ?? double.PositiveInfinity).Count - 1, 1)]);

    public Sum Binary()
    {
        binaries.Add(columns.Count);
        return Variable(0, 1);
    }

    public void AtMost(Sum left, Sum right) => Add(left - right, double.NegativeInfinity);

    public void Equal(Sum left, Sum right) => Add(left - right, 0);

    /// <summary>The least cost, or null if there is no solution.</summary>
    public double? Minimum(Sum cost)
    {
        var total = Variable(null);
        Equal(total, cost);
        using var model = Solver.Highs.CreateModel();
        model.AddColumns([.. new double[total.Terms[0].Column], 1], columns);
        model.AddRows(rows);
        model.SetInteger([.. binaries], isInteger: true);
        var result = model.Solve(new() { Emphasis = SolverEmphasis.Light }, CancellationToken.None);
        Assert.True(result.Status is SolverStatus.Optimal or SolverStatus.Infeasible, $"The reference ended as {result.Status}.");
        return result.Objective;
    }

    private void Add(Sum sum, double lower)
    {
        rows.Begin(lower - sum.Constant, -sum.Constant);
        foreach (var column in sum.Terms.GroupBy(term => term.Column))
        {
            rows.Add(column.Key, Math.Round(column.Sum(term => term.Factor), 12));
        }
    }
}
