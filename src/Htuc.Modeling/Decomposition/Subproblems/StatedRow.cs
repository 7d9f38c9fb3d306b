using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>A second-stage row that a solver holds, with its given variables moved into its bounds.</summary>
internal sealed class StatedRow
{
    private readonly int[] givenEntries;

    public StatedRow(int number, Row row, int solverRow, SecondStageLayout layout)
    {
        (Number, Row, SolverRow) = (number, row, solverRow);
        List<int>? given = null;
        for (var k = 0; k < row.Indices.Length; k++)
        {
            if (layout.IsGiven(row.Indices[k]))
            {
                (given ??= []).Add(k);
            }
        }

        givenEntries = given?.ToArray() ?? [];
    }

    public int Number { get; }

    public Row Row { get; }

    public int SolverRow { get; }

    public (double Lower, double Upper) BoundsAt(double[] values)
    {
        var given = 0.0;
        foreach (var k in givenEntries)
        {
            given += Row.Coefficients[k] * values[Row.Indices[k]];
        }

        return (Row.Lower - given, Row.Upper - given);
    }
}
