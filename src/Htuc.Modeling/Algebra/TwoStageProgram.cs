namespace Htuc.Modeling.Algebra;

/// <summary>
/// A two-stage linear program with integer variables. Its second stage is stored once, and scenarios differ only in the
/// values of its uncertain variables. Immutable and thread-safe.
/// </summary>
public sealed record class TwoStageProgram
{
    internal TwoStageProgram(Variable[] variables)
    {
        Variables = variables;
        First = [.. variables.Where(variable => variable.Kind == VariableKind.FirstStage)];
        Uncertain = [.. variables.Where(variable => variable.Kind == VariableKind.Uncertain)];
        Positions = new int[variables.Length];
        Array.Fill(Positions, -1);
        for (var position = 0; position < First.Length; position++)
        {
            Positions[First[position].Index] = position;
        }

        Integers = [.. Enumerable.Range(0, First.Length).Where(position => First[position].IsInteger)];
    }

    /// <summary>The first-stage variables. A <i>point</i> is a list of their values, in this order.</summary>
    public IReadOnlyList<Variable> FirstStageVariables => Array.AsReadOnly(First);

    /// <summary>How many scenarios there are. They are numbered from 0.</summary>
    public int ScenarioCount => Scenarios.Length;

    /// <summary>The part of the cost that no decision changes. Scenario costs and cuts leave it out.</summary>
    public double CostConstant { get; internal init; }

    internal Variable[] Variables { get; }

    internal Variable[] First { get; }

    internal Variable[] Uncertain { get; }

    /// <summary>Each variable's place in a point, or −1.</summary>
    internal int[] Positions { get; }

    /// <summary>The places of the integer variables in a point.</summary>
    internal int[] Integers { get; }

    internal double[] Costs { get; init; } = [];

    internal Row[] FirstRows { get; init; } = [];

    internal Row[] SecondRows { get; init; } = [];

    /// <summary>More second-stage rows, numbered after <see cref="SecondRows"/>.</summary>
    internal RowFamily? Family { get; init; }

    /// <summary>See <see cref="ProgramBuilder.MarkAsCount"/>.</summary>
    internal LinearExpression[] Counts { get; init; } = [];

    /// <summary>See <see cref="ProgramBuilder.MarkAsInterchangeable"/>.</summary>
    internal Variable[][][] Interchangeable { get; init; } = [];

    internal LinearExpression TerminalCost { get; init; } = LinearExpression.Zero;

    internal LinearExpression Shortfall { get; init; } = LinearExpression.Zero;

    /// <summary>Second-stage variables, by rising index, whose cost each scenario gives. Only subproblems take them.</summary>
    internal int[] Priced { get; init; } = [];

    internal TailRisk? Risk { get; init; }

    internal ProgramScenario[] Scenarios { get; init; } = [];

    internal int SecondRowCount => SecondRows.Length + (Family?.Count ?? 0);

    internal Variable? SecondStageInteger => Array.Find(Variables, v => v is { IsInteger: true, Kind: VariableKind.SecondStage });

    /// <summary>A scenario's probability.</summary>
    public double ProbabilityOf(int scenario) => Scenarios[scenario].Probability;

    /// <summary>
    /// The whole cost of a point, given each scenario's cost there: both stages, the constant, and any risk term.
    /// </summary>
    public double TotalCost(IReadOnlyList<double> point, IReadOnlyList<double> scenarioCosts)
    {
        ArgumentNullException.ThrowIfNull(scenarioCosts);
        ArgumentOutOfRangeException.ThrowIfNotEqual(scenarioCosts.Count, ScenarioCount);
        CheckPoint(point);
        var tail = Risk?.TailWeights(Scenarios, scenarioCosts);
        var riskWeight = Risk?.Weight ?? 0;
        var total = 0.0;
        for (var position = 0; position < First.Length; position++)
        {
            total += Costs[First[position].Index] * point[position];
        }

        for (var s = 0; s < Scenarios.Length; s++)
        {
            total += (((1 - riskWeight) * Scenarios[s].Probability) + (riskWeight * (tail?[s] ?? 0))) * scenarioCosts[s];
        }

        return total + CostConstant;
    }

    internal Row SecondRow(int number) => number < SecondRows.Length ? SecondRows[number] : Family![number - SecondRows.Length];

    /// <summary>Values by <see cref="Variable.Index"/> that hold the point, and 0 elsewhere.</summary>
    internal double[] Expand(IReadOnlyList<double> point)
    {
        var values = new double[Variables.Length];
        for (var position = 0; position < First.Length; position++)
        {
            values[First[position].Index] = point[position];
        }

        return values;
    }

    /// <summary>The program with its scenarios averaged into one. By Jensen's inequality its relaxation costs no more.</summary>
    internal TwoStageProgram WithMeanScenario()
    {
        var mean = Uncertain.Select((_, k) => Scenarios.Sum(scenario => scenario.Probability * scenario.Values[k]));
        return this with { Scenarios = [new ProgramScenario("mean", 1, [.. mean])], Risk = null };
    }

    internal void CheckPoint(IReadOnlyList<double> point)
    {
        ArgumentNullException.ThrowIfNull(point);
        if (point.Count != First.Length || !point.All(double.IsFinite))
        {
            throw new ArgumentException(
                $"A point needs a finite value for each of {First.Length} first-stage variables.", nameof(point));
        }
    }
}

/// <summary>A scenario, with the values of <see cref="TwoStageProgram.Uncertain"/>.</summary>
internal sealed record ProgramScenario(string Name, double Probability, double[] Values)
{
    /// <summary>The costs of <see cref="TwoStageProgram.Priced"/> in this scenario.</summary>
    public double[] Prices { get; init; } = [];
}
