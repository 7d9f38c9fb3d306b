using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Turns weights on rows and bounds into a cut: their weighted limits, as a function of the first stage. With duals that
/// is an optimality cut, Sousa (4.45–4.55), and with a ray a feasibility cut. It knows nothing of what the rows mean.
/// </summary>
internal sealed class CutAssembler(SecondStageCopy copy)
{
    private readonly TwoStageProgram program = copy.Layout.Program;
    private readonly double[] gradient = new double[copy.Layout.Program.First.Length];
    private double constant;

    /// <summary>The weight on each second-stage row that has one, by its number.</summary>
    public Dictionary<int, double>? Weights { get; init; }

    /// <summary>The largest weight that fell on a limit that does not exist, and was left out. It should be round-off.</summary>
    public double LargestStrayWeight { get; private set; }

    public CutAssembler AddConstant(double value)
    {
        constant += value;
        return this;
    }

    /// <summary>Adds every stated row, and every admitted variable's bound.</summary>
    public CutAssembler AddAll(double[] rowWeights, Func<int, double> variableWeight)
    {
        foreach (var stated in copy.Rows)
        {
            AddRow(stated.Number, stated.Row, rowWeights[stated.SolverRow]);
        }

        foreach (var variable in copy.Admitted)
        {
            AddBound(variable, variableWeight(variable));
        }

        return this;
    }

    /// <summary>Adds a row's lower limit for a positive weight, and its upper limit for a negative one.</summary>
    public CutAssembler AddRow(int number, Row row, double weight)
    {
        if (weight == 0 || !AddLimit(weight, weight > 0 ? row.Lower : row.Upper))
        {
            return this;
        }

        Weights?[number] = Weights.GetValueOrDefault(number) + weight;
        for (var k = 0; k < row.Indices.Length; k++)
        {
            var j = row.Indices[k];
            if (program.Positions[j] >= 0)
            {
                gradient[program.Positions[j]] -= weight * row.Coefficients[k];
            }
            else if (copy.Layout.IsGiven(j))
            {
                constant -= weight * row.Coefficients[k] * copy.Values[j];
            }
        }

        return this;
    }

    /// <summary>Adds a variable's lower bound for a positive weight, and its upper bound for a negative one.</summary>
    public CutAssembler AddBound(int variable, double weight)
    {
        if (weight != 0 && copy.Bounds.SourceOf(variable, lower: weight > 0) is var (number, factor))
        {
            return AddRow(number, program.SecondRows[number], weight / factor);
        }

        _ = weight != 0 && AddLimit(weight, weight > 0 ? copy.Bounds.Lower[variable] : copy.Bounds.Upper[variable]);
        return this;
    }

    public Cut ToCut() => new(constant, gradient);

    private bool AddLimit(double weight, double limit)
    {
        if (double.IsInfinity(limit))
        {
            LargestStrayWeight = Math.Max(LargestStrayWeight, Math.Abs(weight));
            return false;
        }

        constant += weight * limit;
        return true;
    }
}
