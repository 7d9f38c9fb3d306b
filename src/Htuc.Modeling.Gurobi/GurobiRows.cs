using Htuc.Modeling.Gurobi.Native;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Gurobi;

/// <summary>
/// Rows with two bounds, as Gurobi's constraints with one sense and one side. A row that has ever been a range becomes
/// row − s = 0, with the bounds on a variable s of its own. Its dual and its weight in a ray stay those of the constraint.
/// </summary>
internal sealed class GurobiRows(NativeModel model)
{
    private const byte AtMost = (byte)'<', AtLeast = (byte)'>', Equal = (byte)'=';

    private readonly List<(byte Sense, int? Variable)> rows = [];

    public int Count => rows.Count;

    /// <summary>The variable that carries a row's bounds, if it has one.</summary>
    public int? VariableOf(int row) => rows[row].Variable;

    /// <summary>The bound at which a row without a variable rests when it is out of the basis.</summary>
    public BasisStatus NonbasicStatusOf(int row) => rows[row].Sense == AtMost ? BasisStatus.AtUpper : BasisStatus.AtLower;

    public void Add(SparseBatch batch, int[] variables)
    {
        var (senses, sides, ranges) = (new byte[batch.Count], new double[batch.Count], new List<int>());
        for (var k = 0; k < batch.Count; k++)
        {
            var sided = OneSided(batch.Lower[k], batch.Upper[k]);
            (senses[k], sides[k]) = sided ?? (Equal, 0);
            if (sided is null)
            {
                ranges.Add(k);
            }
        }

        model.AddConstraints(batch, variables, senses, sides);
        var (first, added) = (rows.Count, new SparseBatch());
        rows.AddRange(senses.Select(sense => (sense, (int?)null)));
        ranges.ForEach(k => GiveVariable(first + k, batch.Lower[k], batch.Upper[k], added));
        AddVariables(added);
    }

    public void SetBounds(ReadOnlySpan<int> numbers, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        var (constraints, senses, sides) = (new List<int>(), new List<byte>(), new List<double>());
        var (variables, least, most, added) = (new List<int>(), new List<double>(), new List<double>(), new SparseBatch());
        for (var k = 0; k < numbers.Length; k++)
        {
            if (VariableOf(numbers[k]) is { } variable)
            {
                variables.Add(variable);
                least.Add(NativeModel.Finite(lower[k]));
                most.Add(NativeModel.Finite(upper[k]));
                continue;
            }

            var sided = OneSided(lower[k], upper[k]);
            constraints.Add(numbers[k]);
            senses.Add(sided?.Sense ?? Equal);
            sides.Add(sided?.Side ?? 0);
            rows[numbers[k]] = (senses[^1], null);
            if (sided is null)
            {
                GiveVariable(numbers[k], lower[k], upper[k], added);
            }
        }

        model.Set<byte>("Sense"u8, [.. constraints], [.. senses]);
        model.Set<double>("RHS"u8, [.. constraints], [.. sides]);
        model.Set<double>("LB"u8, [.. variables], [.. least]);
        model.Set<double>("UB"u8, [.. variables], [.. most]);
        AddVariables(added);
    }

    /// <returns>The new number of each variable that stays.</returns>
    public Func<int, int> Delete(int[] numbers)
    {
        int[] variables = [.. numbers.Select(VariableOf).OfType<int>().Order()];
        model.Delete(numbers, variables);
        int Renumber(int variable) => variable - ~Array.BinarySearch(variables, variable);
        var gone = numbers.ToHashSet();
        var kept = rows.Where((_, row) => !gone.Contains(row)).ToList();
        rows.Clear();
        rows.AddRange(kept.Select(row => (row.Sense, row.Variable is { } variable ? Renumber(variable) : (int?)null)));
        return Renumber;
    }

    private static (byte Sense, double Side)? OneSided(double lower, double upper) =>
        lower == upper ? (Equal, NativeModel.Finite(lower))
        : double.IsNegativeInfinity(lower) ? (AtMost, NativeModel.Finite(upper))
        : double.IsPositiveInfinity(upper) ? (AtLeast, NativeModel.Finite(lower))
        : null;

    private void GiveVariable(int row, double lower, double upper, SparseBatch added)
    {
        rows[row] = (Equal, model.Variables + added.Count);
        added.Begin(lower, upper).Add(row, -1);
    }

    private void AddVariables(SparseBatch added)
    {
        if (added.Count > 0)
        {
            model.AddVariables(new double[added.Count], added);
        }
    }
}
