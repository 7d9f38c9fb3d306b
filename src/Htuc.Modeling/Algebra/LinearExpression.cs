namespace Htuc.Modeling.Algebra;

/// <summary>
/// An immutable sum of variables times numbers, plus a constant. Comparing two with <c>&lt;=</c>, <c>&gt;=</c> or
/// <c>==</c> gives a <see cref="Constraint"/>, so test for null with <c>is null</c>.
/// </summary>
public class LinearExpression
{
    private protected LinearExpression(Term[] terms, double constant) => (Terms, Constant) = (terms, constant);

    /// <summary>The expression 0.</summary>
    public static LinearExpression Zero { get; } = new([], 0);

    internal Term[] Terms { get; }

    internal double Constant { get; }

    /// <summary>A constant.</summary>
    public static implicit operator LinearExpression(double constant) => constant == 0 ? Zero : new([], constant);

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression left, LinearExpression right) => Combine(left, 1, right);

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression left, LinearExpression right) => Combine(left, -1, right);

    /// <summary>The negation.</summary>
    public static LinearExpression operator -(LinearExpression expression) => Combine(Zero, -1, expression);

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(double factor, LinearExpression expression) =>
        factor == 0 ? Zero : Combine(Zero, factor, expression);

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(LinearExpression expression, double factor) => factor * expression;

    /// <summary>A fraction.</summary>
    public static LinearExpression operator /(LinearExpression expression, double divisor) => 1 / divisor * expression;

    /// <summary>The constraint that the left is at most the right.</summary>
    public static Constraint operator <=(LinearExpression left, LinearExpression right) =>
        new(left - right, double.NegativeInfinity, 0);

    /// <summary>The constraint that the left is at least the right.</summary>
    public static Constraint operator >=(LinearExpression left, LinearExpression right) =>
        new(left - right, 0, double.PositiveInfinity);

    /// <summary>The constraint that the two are equal.</summary>
    public static Constraint operator ==(LinearExpression left, LinearExpression right) => new(left - right, 0, 0);

    /// <summary>Not linear. C# requires it beside <c>==</c>.</summary>
    [Obsolete("'Not equal' is no linear constraint. To test for null, write 'is not null'.", error: true)]
    public static Constraint operator !=(LinearExpression left, LinearExpression right) =>
        throw new NotSupportedException("'Not equal' is no linear constraint.");

    /// <summary>The sum of many expressions, in time linear in their size.</summary>
    public static LinearExpression Sum(IEnumerable<LinearExpression> expressions)
    {
        ArgumentNullException.ThrowIfNull(expressions);
        var terms = new List<Term>();
        var constant = 0.0;
        foreach (var expression in expressions)
        {
            terms.AddRange(expression.Terms);
            constant += expression.Constant;
        }

        return new([.. terms], constant);
    }

    /// <summary>The sum of one expression for each item.</summary>
    public static LinearExpression Sum<T>(IEnumerable<T> items, Func<T, LinearExpression> term) => Sum(items.Select(term));

    /// <summary>The constraint that this lies from <paramref name="lower"/> to <paramref name="upper"/>, both included.</summary>
    public Constraint Between(double lower, double upper) => new(this, lower, upper);

    /// <summary>Whether the two are the same object.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => base.GetHashCode();

    /// <summary>The value, given every variable's by <see cref="Variable.Index"/>.</summary>
    internal double ValueAt(ReadOnlySpan<double> values)
    {
        var sum = Constant;
        foreach (var (variable, coefficient) in Terms)
        {
            sum += coefficient * values[variable.Index];
        }

        return sum;
    }

    private static LinearExpression Combine(LinearExpression left, double factor, LinearExpression right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        var terms = left.Terms;
        if (right.Terms.Length > 0)
        {
            terms = new Term[left.Terms.Length + right.Terms.Length];
            left.Terms.CopyTo(terms, 0);
            for (var i = 0; i < right.Terms.Length; i++)
            {
                terms[left.Terms.Length + i] = new Term(right.Terms[i].Variable, factor * right.Terms[i].Coefficient);
            }
        }

        return new(terms, left.Constant + (factor * right.Constant));
    }
}

internal readonly record struct Term(Variable Variable, double Coefficient);
