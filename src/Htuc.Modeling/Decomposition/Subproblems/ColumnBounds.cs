using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// The bounds that one-variable rows put on second-stage variables, and which row gives each. A bound costs the solver
/// nothing, where a row would enlarge its basis.
/// </summary>
internal sealed class ColumnBounds(SecondStageLayout layout)
{
    private readonly int[] lowerSource = new int[layout.Program.Variables.Length];
    private readonly int[] upperSource = new int[layout.Program.Variables.Length];

    public double[] Lower { get; } = new double[layout.Program.Variables.Length];

    public double[] Upper { get; } = new double[layout.Program.Variables.Length];

    /// <summary>Works the bounds out anew from the given variables' values.</summary>
    public void Update(double[] values)
    {
        foreach (var variable in layout.Program.Variables)
        {
            var j = variable.Index;
            (Lower[j], Upper[j], lowerSource[j], upperSource[j]) = (variable.Lower, variable.Upper, -1, -1);
        }

        for (var source = 0; source < layout.BoundRows.Count; source++)
        {
            var (number, entry) = layout.BoundRows[source];
            var row = layout.Program.SecondRows[number];
            var (j, factor, rest) = (row.Indices[entry], row.Coefficients[entry], 0.0);
            for (var k = 0; k < row.Indices.Length; k++)
            {
                rest += k == entry ? 0 : row.Coefficients[k] * values[row.Indices[k]];
            }

            var (a, b) = ((row.Lower - rest) / factor, (row.Upper - rest) / factor);
            var (least, most) = factor > 0 ? (a, b) : (b, a);

            // On a tie the row wins: a cut that knows of it is exact as the row tightens, which is where the master goes.
            if (least >= Lower[j])
            {
                (Lower[j], lowerSource[j]) = (least, source);
            }

            if (most <= Upper[j])
            {
                (Upper[j], upperSource[j]) = (most, source);
            }
        }
    }

    /// <summary>Whether a variable is left no value.</summary>
    public bool Cross(int variable) => Lower[variable] > Upper[variable] + Row.Tolerance;

    /// <summary>
    /// The row behind a bound and the variable's coefficient in it, or null where the bound is the variable's own.
    /// </summary>
    public (int Number, double Factor)? SourceOf(int variable, bool lower)
    {
        var source = lower ? lowerSource[variable] : upperSource[variable];
        if (source < 0)
        {
            return null;
        }

        var (number, entry) = layout.BoundRows[source];
        return (number, layout.Program.SecondRows[number].Coefficients[entry]);
    }
}
