using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>
/// One period's generation less load at each bus: fixed parts, and terms in variables by rising index. Immutable.
/// </summary>
internal sealed record Injections(double[] FixedMw, int[] Buses, int[] Variables, double[] Factors)
{
    public static Injections Of(int busCount, IEnumerable<(int Bus, LinearExpression Mw)> parts)
    {
        var fixedMw = new double[busCount];
        var terms = new List<(int Bus, Term Term)>();
        foreach (var (bus, mw) in parts)
        {
            fixedMw[bus] += mw.Constant;
            terms.AddRange(mw.Terms.Select(term => (bus, term)));
        }

        terms = [.. terms.OrderBy(entry => entry.Term.Variable.Index)];
        return new(
            fixedMw,
            [.. terms.Select(entry => entry.Bus)],
            [.. terms.Select(entry => entry.Term.Variable.Index)],
            [.. terms.Select(entry => entry.Term.Coefficient)]);
    }

    public double[] At(double[] values)
    {
        double[] mw = [.. FixedMw];
        for (var k = 0; k < Buses.Length; k++)
        {
            mw[Buses[k]] += Factors[k] * values[Variables[k]];
        }

        return mw;
    }

    /// <summary>The row lower ≤ Σ weight·injection ≤ upper.</summary>
    public Row Weighted(Label label, double[] weightByBus, double lower, double upper)
    {
        // Solvers drop smaller coefficients themselves.
        const double Negligible = 1e-9;
        var (indices, coefficients) = (new List<int>(), new List<double>());
        for (var k = 0; k < Buses.Length; k++)
        {
            var (variable, sum) = (Variables[k], Factors[k] * weightByBus[Buses[k]]);
            for (; k + 1 < Buses.Length && Variables[k + 1] == variable; k++)
            {
                sum += Factors[k + 1] * weightByBus[Buses[k + 1]];
            }

            if (Math.Abs(sum) > Negligible)
            {
                indices.Add(variable);
                coefficients.Add(sum);
            }
        }

        var constant = 0.0;
        for (var bus = 0; bus < FixedMw.Length; bus++)
        {
            constant += weightByBus[bus] * FixedMw[bus];
        }

        return new Row(label, [.. indices], [.. coefficients], lower - constant, upper - constant);
    }
}
