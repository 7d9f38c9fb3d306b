using Htuc.Modeling.Gurobi.Native;
using Htuc.Modeling.Solvers;
using static Htuc.Modeling.Solvers.SolverArguments;

namespace Htuc.Modeling.Gurobi;

// An edit can make Gurobi drop a basis, so starts of both kinds are held back until the solve.
internal sealed partial class GurobiModel
{
    private const int Basic = 0, NonbasicLower = -1, NonbasicUpper = -2, Superbasic = -3;

    private (int[] Columns, double[] Values)? start;
    private bool holdsOldStart;
    private Basis? basis;

    public override void SetStart(ReadOnlySpan<int> columns, ReadOnlySpan<double> values) =>
        start = Same(columns.Length, values.Length) == 0 ? null : (Below(ColumnCount, columns).ToArray(), values.ToArray());

    public override void SetBasis(Basis basis)
    {
        Same(ColumnCount, basis.Columns.Count);
        Same(RowCount, basis.Rows.Count);
        this.basis = basis;
    }

    public override Basis? ReadBasis()
    {
        if (integers.Count > 0 || model.IsRenumbering
            || model.TryGet<int>("VBasis"u8, model.Variables) is not { } variables
            || model.TryGet<int>("CBasis"u8, RowCount) is not { } constraints)
        {
            return null;
        }

        BasisStatus OfRow(int row) =>
            constraints[row] == Basic ? BasisStatus.Basic
            : rows.VariableOf(row) is { } variable ? StatusOf(variables[variable])
            : rows.NonbasicStatusOf(row);
        return new Basis(
            variableOfColumn.Select(variable => StatusOf(variables[variable])).ToArray(),
            Enumerable.Range(0, RowCount).Select(OfRow).ToArray());
    }

    public override void Reset()
    {
        basis = null;
        model.Reset();
    }

    private static BasisStatus StatusOf(int code) => code switch
    {
        Basic => BasisStatus.Basic,
        NonbasicLower => BasisStatus.AtLower,
        NonbasicUpper => BasisStatus.AtUpper,
        _ => BasisStatus.Free,
    };

    private static int CodeOf(BasisStatus status) => status switch
    {
        BasisStatus.Basic => Basic,
        BasisStatus.AtLower => NonbasicLower,
        BasisStatus.AtUpper => NonbasicUpper,
        _ => Superbasic,
    };

    private void SendWarmStart()
    {
        if (integers.Count == 0 && basis is not null)
        {
            SendBasis(basis);
            basis = null;
        }
        else if (integers.Count > 0 && (start is not null || holdsOldStart))
        {
            var (columns, values) = start ?? ([], []);
            double[] all = [.. Enumerable.Repeat(GurobiApi.Undefined, model.Variables)];
            foreach (var (column, value) in columns.Zip(values).Where(pair => double.IsFinite(pair.Second)))
            {
                all[variableOfColumn[column]] = value;
            }

            model.Set<double>("Start"u8, [.. Enumerable.Range(0, all.Length)], all);
            (holdsOldStart, start) = (start is not null, null);
        }
    }

    // Rows added since the basis was given are slack, and columns added since rest at their lower bounds.
    private void SendBasis(Basis given)
    {
        var (variables, constraints) = (new int[model.Variables], new int[RowCount]);
        for (var column = 0; column < ColumnCount; column++)
        {
            variables[variableOfColumn[column]] = column < given.Columns.Count ? CodeOf(given.Columns[column]) : NonbasicLower;
        }

        for (var row = 0; row < RowCount; row++)
        {
            var status = row < given.Rows.Count ? given.Rows[row] : BasisStatus.Basic;
            constraints[row] = status == BasisStatus.Basic && rows.VariableOf(row) is null ? Basic : NonbasicLower;
            if (rows.VariableOf(row) is { } variable)
            {
                variables[variable] = CodeOf(status);
            }
        }

        model.Update();
        model.Set<int>("VBasis"u8, [.. Enumerable.Range(0, variables.Length)], variables);
        model.Set<int>("CBasis"u8, [.. Enumerable.Range(0, constraints.Length)], constraints);
    }
}
