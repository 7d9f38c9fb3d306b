namespace Htuc.Modeling.Algebra;

/// <summary>A variable of a program. It is an expression too, so operators work on it.</summary>
public sealed class Variable : LinearExpression
{
    internal Variable(int index, Label label, VariableKind kind, double lower, double upper)
        : base(new Term[1], 0)
    {
        (Index, Label, Kind, Lower, Upper) = (index, label, kind, lower, upper);
        Terms[0] = new Term(this, 1);
    }

    /// <summary>What it is called.</summary>
    public Label Label { get; }

    /// <summary>When it takes its value.</summary>
    public VariableKind Kind { get; }

    /// <summary>Its least value, or negative infinity.</summary>
    public double Lower { get; }

    /// <summary>Its greatest value, or positive infinity.</summary>
    public double Upper { get; }

    /// <summary>Whether it takes whole values only.</summary>
    public bool IsInteger { get; internal init; }

    /// <summary>Its place among all of the program's variables.</summary>
    internal int Index { get; }

    /// <summary>Whether it may be left out, at 0, until its reduced cost shows that it would pay.</summary>
    internal bool IsDeferred { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Label.ToString();
}
