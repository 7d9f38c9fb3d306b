using System.Numerics;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// A linear function of the first stage. An optimality cut never lies above a scenario's cost. A feasibility cut is
/// positive only at points that leave a scenario without a solution. Immutable.
/// </summary>
public sealed class Cut
{
    private readonly double[] gradient;

    /// <summary>Makes the function constant + gradient·point.</summary>
    public Cut(double constant, ReadOnlySpan<double> gradient) => (Constant, this.gradient) = (constant, gradient.ToArray());

    /// <summary>Its value where every first-stage variable is 0.</summary>
    public double Constant { get; }

    /// <summary>Its slope along each first-stage variable.</summary>
    public ReadOnlySpan<double> Gradient => gradient;

    /// <summary>Its value at a point.</summary>
    public double ValueAt(ReadOnlySpan<double> point)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, gradient.Length);
        var sums = Vector<double>.Zero;
        var k = 0;
        for (; k + Vector<double>.Count <= gradient.Length; k += Vector<double>.Count)
        {
            sums += new Vector<double>(gradient, k) * new Vector<double>(point[k..]);
        }

        var sum = Vector.Sum(sums);
        for (; k < gradient.Length; k++)
        {
            sum += gradient[k] * point[k];
        }

        return Constant + sum;
    }

    /// <summary>
    /// Begins the row cut ≤ 0. A slope too small for a solver is replaced by its least effect, so the cut stays valid.
    /// </summary>
    internal SparseBatch AddAsRow(SparseBatch rows, FirstStageLayout layout)
    {
        const double Negligible = 1e-7;
        var constant = Constant;
        double LeastEffect(int k) => gradient[k] * (gradient[k] > 0 ? layout.Lower[k] : layout.Upper[k]);
        bool IsDropped(int k) =>
            gradient[k] != 0 && (Math.Abs(gradient[k]) < Negligible || layout.Lower[k] == layout.Upper[k])
                && double.IsFinite(LeastEffect(k));
        for (var k = 0; k < gradient.Length; k++)
        {
            constant += IsDropped(k) ? LeastEffect(k) : 0;
        }

        rows.Begin(double.NegativeInfinity, -constant);
        for (var k = 0; k < gradient.Length; k++)
        {
            rows.Add(k, IsDropped(k) ? 0 : gradient[k]);
        }

        return rows;
    }

    internal static Cut WeightedSum(IEnumerable<(double Weight, Cut Cut)> terms, int length)
    {
        var (constant, sum) = (0.0, new double[length]);
        foreach (var (weight, cut) in terms.Where(term => term.Weight != 0))
        {
            constant += weight * cut.Constant;
            for (var k = 0; k < length; k++)
            {
                sum[k] += weight * cut.gradient[k];
            }
        }

        return new Cut(constant, sum);
    }
}
