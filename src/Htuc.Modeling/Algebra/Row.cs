namespace Htuc.Modeling.Algebra;

/// <summary>A constraint in sparse form: Lower ≤ Σ Coefficients[k]·value[Indices[k]] ≤ Upper, with indices rising.</summary>
internal sealed record Row(Label Label, int[] Indices, double[] Coefficients, double Lower, double Upper)
{
    /// <summary>How far a left-out row may be broken. It is ten times what solvers allow the rows that they see.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>Whether it may be left out until a solution breaks it.</summary>
    public bool IsLazy { get; init; }

    /// <summary>The cost of each unit by which it is broken, or null where it must hold.</summary>
    public double? Penalty { get; init; }

    public static Row From(Label label, Constraint constraint)
    {
        var terms = constraint.Expression.Terms;
        var indices = new int[terms.Length];
        var coefficients = new double[terms.Length];
        for (var k = 0; k < terms.Length; k++)
        {
            (indices[k], coefficients[k]) = (terms[k].Variable.Index, terms[k].Coefficient);
        }

        Array.Sort(indices, coefficients);
        var count = 0;
        for (var k = 0; k < indices.Length;)
        {
            var (index, sum) = (indices[k], 0.0);
            for (; k < indices.Length && indices[k] == index; k++)
            {
                sum += coefficients[k];
            }

            if (sum != 0)
            {
                (indices[count], coefficients[count]) = (index, sum);
                count++;
            }
        }

        Array.Resize(ref indices, count);
        Array.Resize(ref coefficients, count);
        var constant = constraint.Expression.Constant;
        return new Row(label, indices, coefficients, constraint.Lower - constant, constraint.Upper - constant);
    }

    public double ValueAt(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = 0; k < Indices.Length; k++)
        {
            sum += Coefficients[k] * values[Indices[k]];
        }

        return sum;
    }

    /// <summary>How far the values lie outside the row's limits; negative inside them.</summary>
    public double ViolationAt(ReadOnlySpan<double> values)
    {
        var value = ValueAt(values);
        return Math.Max(Lower - value, value - Upper);
    }
}
