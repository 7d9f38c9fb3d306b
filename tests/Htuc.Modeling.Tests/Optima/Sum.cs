namespace Htuc.Modeling.Tests.Optima;

/// <summary>A linear expression of the reference model, which shares no algebra with the library.</summary>
internal sealed class Sum(IEnumerable<(int Column, double Factor)> terms, double constant = 0)
{
    public (int Column, double Factor)[] Terms { get; } = [.. terms];

    public double Constant { get; } = constant;

    public static implicit operator Sum(double constant) => new([], constant);

    public static Sum operator +(Sum left, Sum right) => new([.. left.Terms, .. right.Terms], left.Constant + right.Constant);

    public static Sum operator -(Sum left, Sum right) => left + -1 * right;

    public static Sum operator *(double factor, Sum sum) =>
        new(sum.Terms.Select(term => (term.Column, factor * term.Factor)), factor * sum.Constant);

    public static Sum Of(IEnumerable<Sum> parts) => parts.Aggregate((Sum)0, (left, right) => left + right);
}
