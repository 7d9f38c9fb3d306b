using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>The CVaR as linear rows, after Rockafellar and Uryasev (2000).</summary>
internal static class TailRows
{
    /// <summary>Holds one column at or above the CVaR of a run of others.</summary>
    public static void AddRows(this TailRisk risk, SolverModel model, int firstCostColumn, double[] probabilities, int tailColumn)
    {
        var (threshold, columns, rows) = (model.ColumnCount, new SparseBatch(), new SparseBatch());
        columns.Begin(double.NegativeInfinity, double.PositiveInfinity);
        for (var s = 0; s < probabilities.Length; s++)
        {
            columns.Begin(0, double.PositiveInfinity);
            rows.Begin(0, double.PositiveInfinity).Add(threshold + 1 + s, 1).Add(firstCostColumn + s, -1).Add(threshold, 1);
        }

        rows.Begin(0, double.PositiveInfinity).Add(tailColumn, 1).Add(threshold, -1);
        for (var s = 0; s < probabilities.Length; s++)
        {
            rows.Add(threshold + 1 + s, -probabilities[s] / (1 - risk.Level));
        }

        model.AddColumns(new double[columns.Count], columns);
        model.AddRows(rows);
    }
}
