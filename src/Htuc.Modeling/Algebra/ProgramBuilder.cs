namespace Htuc.Modeling.Algebra;

/// <summary>Writes a two-stage linear program, with its uncertainty in the right-hand sides. Not thread-safe.</summary>
internal sealed class ProgramBuilder
{
    // Solvers refuse larger coefficients, and read larger bounds as infinite.
    private const double LargestNumber = 1e15;

    private readonly List<Variable> variables = [];
    private readonly List<Row> firstRows = [];
    private readonly List<Row> secondRows = [];
    private readonly List<double> costs = [];
    private readonly List<LinearExpression> counts = [];
    private readonly List<Variable[][]> interchangeable = [];
    private readonly IReadOnlyList<(string Name, double Probability)> scenarios;
    private readonly List<double>[] uncertainValues;
    private double costConstant;

    public ProgramBuilder(IReadOnlyList<(string Name, double Probability)> scenarios)
    {
        this.scenarios = scenarios;
        uncertainValues = [.. scenarios.Select(_ => new List<double>())];
        First = new Stage(this, VariableKind.FirstStage);
        Second = new Stage(this, VariableKind.SecondStage);
    }

    public Stage First { get; }

    public Stage Second { get; }

    /// <summary>How many second-stage rows there are, apart from the family.</summary>
    public int StoredSecondRows => secondRows.Count;

    public RowFamily? Family { get; set; }

    /// <summary>The part of the cost that stands for what comes after the horizon.</summary>
    public LinearExpression TerminalCost { get; set; } = LinearExpression.Zero;

    /// <summary>The terms of <see cref="Decomposition.ScenarioOutcome.DeficitMwh"/>.</summary>
    public List<LinearExpression> Shortfalls { get; } = [];

    public TailRisk? Risk { get; set; }

    /// <summary>A number that each scenario gives; a constant where they all give the same.</summary>
    public LinearExpression Uncertain(string name, object owner, int period, Func<int, double> valueInScenario)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var s = 0; s < scenarios.Count; s++)
        {
            var value = valueInScenario(s);
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        if (least == most)
        {
            return least;
        }

        for (var s = 0; s < scenarios.Count; s++)
        {
            uncertainValues[s].Add(valueInScenario(s));
        }

        return NewVariable(new(name, owner, period), VariableKind.Uncertain, least, most);
    }

    /// <summary>
    /// Marks a sum of first-stage integers as a count whose fractions change the cost little. Searches settle the other
    /// integers first, and then round the counts.
    /// </summary>
    public void MarkAsCount(LinearExpression count)
    {
        if (count.Terms.Length > 0 && count.Terms.All(term => term.Variable.Kind == VariableKind.FirstStage))
        {
            counts.Add(count);
        }
    }

    /// <summary>Promises that swapping any two of these rows of binaries keeps a point feasible, and keeps its cost.</summary>
    public void MarkAsInterchangeable(Variable[][] units) => interchangeable.Add(units);

    public Variable NewVariable(
        Label label, VariableKind kind, double lower, double upper, bool isInteger = false, bool isDeferred = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(label.Name);
        if (!(lower <= upper && lower < LargestNumber && upper > -LargestNumber))
        {
            throw new ArgumentException(FormattableString.Invariant($"The variable {label} cannot lie from {lower} to {upper}."));
        }

        variables.Add(
            new Variable(variables.Count, label, kind, lower, upper) { IsInteger = isInteger, IsDeferred = isDeferred });
        costs.Add(0);
        return variables[^1];
    }

    public int AddRow(Label label, Constraint constraint, VariableKind stage, bool isLazy)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(label.Name);
        ArgumentNullException.ThrowIfNull(constraint);
        Check(constraint.Expression, stage, label);
        if (!(constraint.Lower <= constraint.Upper))
        {
            throw new ArgumentException($"The lower limit of {label} must be a number, and not above its upper limit.");
        }

        var rows = stage == VariableKind.FirstStage ? firstRows : secondRows;
        var row = Row.From(label, constraint);
        rows.Add(isLazy ? row with { IsLazy = true } : row);
        return rows.Count - 1;
    }

    public void AddCost(LinearExpression cost, VariableKind stage)
    {
        ArgumentNullException.ThrowIfNull(cost);
        Check(cost, stage, new Label("a cost"));
        costConstant += cost.Constant;
        foreach (var (variable, coefficient) in cost.Terms)
        {
            costs[variable.Index] += coefficient;
        }
    }

    public TwoStageProgram Build() => new([.. variables])
    {
        Costs = [.. costs],
        CostConstant = costConstant,
        Interchangeable = [.. interchangeable],
        FirstRows = [.. firstRows],
        SecondRows = [.. secondRows],
        Family = Family,
        Counts = [.. counts],
        TerminalCost = TerminalCost,
        Shortfall = LinearExpression.Sum(Shortfalls),
        Risk = Risk,
        Scenarios = [.. scenarios.Select((s, i) => new ProgramScenario(s.Name, s.Probability, [.. uncertainValues[i]]))],
    };

    private void Check(LinearExpression expression, VariableKind stage, Label place)
    {
        foreach (var (variable, coefficient) in expression.Terms)
        {
            var problem =
                variable.Index >= variables.Count || !ReferenceEquals(variables[variable.Index], variable)
                    ? "belongs to another solve. Ask for the variables anew each time"
                : stage == VariableKind.FirstStage && variable.Kind != stage
                    ? "differs between scenarios. Add this to the second stage instead of the first"
                : !(Math.Abs(coefficient) < LargestNumber) ? "has a coefficient that is not a number below 1e15"
                : null;
            if (problem is not null)
            {
                throw new ArgumentException($"In {place}, {variable} {problem}.");
            }
        }

        if (!(Math.Abs(expression.Constant) < 1e19))
        {
            throw new ArgumentException($"In {place}, the constant is not a number below 1e19.");
        }
    }
}
