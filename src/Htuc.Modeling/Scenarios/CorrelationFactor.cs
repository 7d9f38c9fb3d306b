namespace Htuc.Modeling;

/// <summary>Cholesky's factor of a correlation matrix, which may be singular: sites that move as one are common.</summary>
internal static class CorrelationFactor
{
    private const double Negligible = 1e-9;

    /// <summary>The rows of the lower triangle, or null if no random variables can have these correlations.</summary>
    public static double[][]? Of(IReadOnlyList<IReadOnlyList<double>> correlation)
    {
        var rows = new double[correlation.Count][];
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i] = new double[i + 1];
            for (var j = 0; j <= i; j++)
            {
                var (rest, other) = (correlation[i][j], rows[j]);
                for (var k = 0; k < j; k++)
                {
                    rest -= row[k] * other[k];
                }

                if (j == i ? rest < -1e-6 : other[j] == 0 && Math.Abs(rest) > Math.Sqrt(Negligible))
                {
                    return null;
                }

                row[j] = j == i ? (rest > Negligible ? Math.Sqrt(rest) : 0) : (other[j] == 0 ? 0 : rest / other[j]);
            }
        }

        return rows;
    }
}
