namespace Htuc.Modeling.Solvers;

/// <summary>A simplex basis, from which a linear program can start warm.</summary>
/// <param name="Columns">The status of each column.</param>
/// <param name="Rows">The status of each row's value, against the row's bounds.</param>
public sealed record Basis(IReadOnlyList<BasisStatus> Columns, IReadOnlyList<BasisStatus> Rows)
{
    /// <summary>The basis of the same model after it has grown: new rows are slack, and new columns rest at 0.</summary>
    internal Basis GrownTo(int columnCount, int rowCount) => new(
        (BasisStatus[])[.. Columns, .. Enumerable.Repeat(BasisStatus.AtLower, columnCount - Columns.Count)],
        (BasisStatus[])[.. Rows, .. Enumerable.Repeat(BasisStatus.Basic, rowCount - Rows.Count)]);
}

/// <summary>Where a column or a row stands in a basis.</summary>
public enum BasisStatus : byte
{
    /// <summary>At its lower bound.</summary>
    AtLower,

    /// <summary>In the basis.</summary>
    Basic,

    /// <summary>At its upper bound.</summary>
    AtUpper,

    /// <summary>Without bounds, out of the basis, at 0.</summary>
    Free,
}
