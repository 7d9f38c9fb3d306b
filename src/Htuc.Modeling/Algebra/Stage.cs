namespace Htuc.Modeling.Algebra;

/// <summary>
/// One stage of a program that is being written. The second stage is written once, and holds in every scenario.
/// </summary>
public sealed class Stage
{
    private readonly ProgramBuilder program;
    private readonly VariableKind kind;
    private readonly List<LinearExpression> costs = [];

    internal Stage(ProgramBuilder program, VariableKind kind) => (this.program, this.kind) = (program, kind);

    /// <summary>The sum of the costs that were added through this object.</summary>
    internal LinearExpression Cost => LinearExpression.Sum(costs);

    /// <summary>Adds a continuous variable. A null bound is no bound.</summary>
    /// <param name="name">Its kind, such as <c>volume</c>.</param>
    /// <param name="owner">What it belongs to, or null.</param>
    /// <param name="period">Its period, from 0, or null.</param>
    /// <param name="lower">Its least value.</param>
    /// <param name="upper">Its greatest value.</param>
    public Variable AddVariable(string name, object? owner, int? period, double? lower = 0, double? upper = null) =>
        program.NewVariable(new(name, owner, period), kind, lower ?? double.NegativeInfinity, upper ?? double.PositiveInfinity);

    /// <summary>Adds a variable that is 0 or 1. One in the second stage rules out Benders decomposition.</summary>
    public Variable AddBinary(string name, object? owner, int? period) => AddInteger(name, owner, period, 0, 1);

    /// <summary>Adds a whole-number variable, with both bounds included. One in the second stage rules out Benders.</summary>
    public Variable AddInteger(string name, object? owner, int? period, int lower, int upper) =>
        program.NewVariable(new(name, owner, period), kind, lower, upper, isInteger: true);

    /// <summary>Adds a constraint. In the first stage it may use first-stage variables only.</summary>
    /// <param name="name">Its kind, such as <c>water_balance</c>.</param>
    /// <param name="owner">What it belongs to, or null.</param>
    /// <param name="period">Its period, from 0, or null.</param>
    /// <param name="constraint">The equation or inequality.</param>
    public void Add(string name, object? owner, int? period, Constraint constraint) =>
        Add(new Label(name, owner, period), constraint);

    /// <summary>
    /// Adds constraints of which few bind at once, such as the planes of a piecewise function. All of them hold in the
    /// solution, but the solver may be shown only those that it would break otherwise.
    /// </summary>
    public void AddScreened(string name, object? owner, int? period, IEnumerable<Constraint> constraints)
    {
        ArgumentNullException.ThrowIfNull(constraints);
        var index = 0;
        foreach (var constraint in constraints)
        {
            Add(new Label(name, owner, period, index++), constraint, isLazy: true);
        }
    }

    /// <summary>Adds to the cost that is minimised. Second-stage variables count by their scenario's probability.</summary>
    public void AddCost(LinearExpression cost)
    {
        program.AddCost(cost, kind);
        costs.Add(cost);
    }

    /// <summary>The same stage, with a <see cref="Cost"/> of its own.</summary>
    internal Stage WithOwnAccount() => new(program, kind);

    /// <returns>The row's number within its stage.</returns>
    internal int Add(Label label, Constraint constraint, bool isLazy = false) => program.AddRow(label, constraint, kind, isLazy);
}
