namespace Htuc.Modeling.Solvers;

/// <summary>Checks what is about to be handed to a native solver.</summary>
internal static class SolverArguments
{
    /// <summary>Native code would read or write past the shorter of two arrays.</summary>
    public static int Same(int expected, int length) =>
        expected == length ? length : throw new ArgumentException($"Expected {expected} numbers, but got {length}.");

    /// <summary>A solver may take NaN without a word, and then call anything optimal.</summary>
    public static ReadOnlySpan<double> Numbers(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (double.IsNaN(value))
            {
                throw new SolverException("A coefficient, bound or cost given to the solver is not a number.");
            }
        }

        return values;
    }

    public static ReadOnlySpan<int> Below(int count, ReadOnlySpan<int> indices) =>
        indices.IsEmpty || (count > 0 && !indices.ContainsAnyExceptInRange(0, count - 1))
            ? indices
            : throw new SolverException($"An index given to the solver is negative, or not below {count}.");
}
