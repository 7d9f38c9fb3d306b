namespace Htuc.Modeling.Solvers;

/// <summary>Reads a solution into new arrays.</summary>
internal static class SolverReading
{
    public static double[] Values(this SolverModel model)
    {
        var values = new double[model.ColumnCount];
        model.ReadValues(values);
        return values;
    }

    /// <summary>Makes the next solve factorise its basis afresh.</summary>
    public static void Refactorize(this SolverModel model)
    {
        var basis = model.ReadBasis();
        model.Reset();
        if (basis is not null)
        {
            model.SetBasis(basis);
        }
    }

    public static (double[] Rows, double[] Columns) Duals(this SolverModel model)
    {
        var (rows, columns) = (new double[model.RowCount], new double[model.ColumnCount]);
        model.ReadDuals(rows, columns);
        return (rows, columns);
    }
}
