using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>A basis of the master that outlives changes to its cuts. A node starts from its parent's, in few pivots.</summary>
internal sealed record MasterBasis(IReadOnlyList<BasisStatus> Columns, BasisStatus[] OwnRows, PooledCut[] Binding)
{
    public static MasterBasis? Of(MasterModel master)
    {
        if (master.Model.ReadBasis() is not { } basis)
        {
            return null;
        }

        var own = basis.Rows.Count - master.Stated.Count;
        return new(basis.Columns, [.. basis.Rows.Take(own)],
            [.. master.Stated.Where((_, k) => basis.Rows[own + k] != BasisStatus.Basic)]);
    }

    /// <summary>Sets it. The master must hold every binding cut.</summary>
    public void ApplyTo(MasterModel master)
    {
        var binding = Binding.ToHashSet();
        var cuts = master.Stated.Select(cut => binding.Contains(cut) ? BasisStatus.AtUpper : BasisStatus.Basic);
        master.Model.SetBasis(new Basis(Columns, (BasisStatus[])[.. OwnRows, .. cuts]));
    }
}
