using System.Runtime.InteropServices;

namespace Htuc.Modeling.Solvers;

/// <summary>Rows or columns on their way into a solver: sparse vectors in compressed form, each with two bounds.</summary>
public sealed class SparseBatch
{
    private readonly List<double> lower = [];
    private readonly List<double> upper = [];
    private readonly List<int> starts = [];
    private readonly List<int> indices = [];
    private readonly List<double> values = [];

    /// <summary>How many vectors it holds.</summary>
    public int Count => starts.Count;

    /// <summary>Each vector's lower bound.</summary>
    public ReadOnlySpan<double> Lower => CollectionsMarshal.AsSpan(lower);

    /// <summary>Each vector's upper bound.</summary>
    public ReadOnlySpan<double> Upper => CollectionsMarshal.AsSpan(upper);

    /// <summary>Where each vector's entries begin in <see cref="Indices"/> and <see cref="Values"/>.</summary>
    public ReadOnlySpan<int> Starts => CollectionsMarshal.AsSpan(starts);

    /// <summary>The entries' columns, for rows; their rows, for columns. None repeats within a vector.</summary>
    public ReadOnlySpan<int> Indices => CollectionsMarshal.AsSpan(indices);

    /// <summary>The entries' coefficients.</summary>
    public ReadOnlySpan<double> Values => CollectionsMarshal.AsSpan(values);

    /// <summary>Begins a vector with these bounds.</summary>
    /// <returns>This batch.</returns>
    public SparseBatch Begin(double lowerBound, double upperBound)
    {
        lower.Add(lowerBound);
        upper.Add(upperBound);
        starts.Add(indices.Count);
        return this;
    }

    /// <summary>Adds an entry to the last vector begun. A zero is left out.</summary>
    /// <returns>This batch.</returns>
    public SparseBatch Add(int index, double value)
    {
        if (value != 0)
        {
            indices.Add(index);
            values.Add(value);
        }

        return this;
    }
}
