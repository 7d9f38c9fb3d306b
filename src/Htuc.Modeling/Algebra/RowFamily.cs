namespace Htuc.Modeling.Algebra;

/// <summary>Lazy second-stage rows that are too many or too dense to store, and are made on demand. Thread-safe.</summary>
internal abstract class RowFamily
{
    public abstract int Count { get; }

    public abstract Row this[int member] { get; }

    /// <summary>Some of the members, not yet stated, that the values break; none only if they break none.</summary>
    public abstract IEnumerable<int> FindBroken(double[] values, Func<int, bool> isStated);

    /// <summary>Numbers that differ between any two families whose members differ.</summary>
    public abstract IEnumerable<double> DefiningNumbers();
}
