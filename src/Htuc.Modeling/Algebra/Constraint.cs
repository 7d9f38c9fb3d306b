namespace Htuc.Modeling.Algebra;

/// <summary>A linear equation or inequality, made by comparing expressions. It holds once it is added to a stage.</summary>
public sealed class Constraint
{
    internal Constraint(LinearExpression expression, double lower, double upper) =>
        (Expression, Lower, Upper) = (expression, lower, upper);

    internal LinearExpression Expression { get; }

    internal double Lower { get; }

    internal double Upper { get; }
}
