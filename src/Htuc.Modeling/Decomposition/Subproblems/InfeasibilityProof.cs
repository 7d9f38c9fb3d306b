using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>A solver's ray, checked against the program's own rows.</summary>
/// <param name="Cut">Positive at the point, unless columns are missing.</param>
/// <param name="Rows">The rows that it rests on.</param>
/// <param name="Widening">How far to widen each of those rows to be well rid of it.</param>
/// <param name="MissingColumns">Left-out variables that could undo it.</param>
internal sealed record InfeasibilityProof(Cut Cut, List<StatedRow> Rows, double Widening, List<int> MissingColumns)
{
    /// <returns>Null where the solver has no ray, or its ray proves nothing.</returns>
    public static InfeasibilityProof? Read(SolverModel model, SecondStageCopy copy, IReadOnlyList<double> point)
    {
        var ray = new double[model.RowCount];
        var largest = model.TryReadRay(ray) ? ray.Select(Math.Abs).DefaultIfEmpty().Max() : 0;
        if (!(largest > 0))
        {
            return null;
        }

        foreach (var stated in copy.Rows)
        {
            // A weight on a soft row, or on a limit that does not exist, is round-off.
            var weight = ray[stated.SolverRow] / largest;
            var counts = stated.Row.Penalty is null && double.IsFinite(weight > 0 ? stated.Row.Lower : stated.Row.Upper);
            ray[stated.SolverRow] = counts && Math.Abs(weight) > 1e-12 ? weight : 0;
        }

        var sums = copy.WeightedColumnSums(ray);
        var assembler = new CutAssembler(copy).AddAll(ray, j => -sums[j]);
        var cut = assembler.ToCut();
        var depth = cut.ValueAt([.. point]);
        if (!(depth > 0) || assembler.LargestStrayWeight > 1e-9)
        {
            return null;
        }

        // The master must see the point as cut off by more than its own tolerance.
        var scale = Math.Clamp(1e-4 / depth, 1, 1e4);
        return new InfeasibilityProof(
            Cut.WeightedSum([(scale, cut)], point.Count),
            copy.Rows.FindAll(stated => ray[stated.SolverRow] != 0),
            (2 * depth / ray.Sum(Math.Abs)) + 1e-4,
            copy.FindPaying(ray, isRay: true));
    }
}
