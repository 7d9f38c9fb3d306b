using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// The Lagrangian relaxation in which each scenario picks counts of its own, and pays a price for how they differ from the first
/// stage's. It bounds the program whatever the prices are, and its cuts concern the leading integers alone.
/// </summary>
internal static class OwnCountsProgram
{
    /// <param name="layout">The program's first stage. Points keep their meaning.</param>
    /// <param name="prices">By scenario and counted integer, about the slope of the scenario's cost; null for none.</param>
    public static TwoStageProgram Of(FirstStageLayout layout, double[][]? prices)
    {
        var program = layout.Program;
        var (variables, costs, copyOf) = (program.Variables.ToList(), program.Costs.ToList(), new Dictionary<int, int>());
        foreach (var (k, place) in layout.Counted.Index())
        {
            var shared = program.First[place];
            variables[shared.Index] =
                new Variable(shared.Index, shared.Label, VariableKind.FirstStage, shared.Lower, shared.Upper);
            costs[shared.Index] += prices?.Select((own, s) => program.ProbabilityOf(s) * own[k]).Sum() ?? 0;
            copyOf[shared.Index] = variables.Count;
            variables.Add(
                new Variable(variables.Count, shared.Label, VariableKind.SecondStage, layout.Lower[place], layout.Upper[place]));
            costs.Add(0);
        }

        var amongCounts =
            program.FirstRows.Where(row => row.Indices.Length > 1 && Array.TrueForAll(row.Indices, copyOf.ContainsKey));
        return new TwoStageProgram([.. variables])
        {
            Costs = [.. costs],
            CostConstant = program.CostConstant,
            FirstRows = program.FirstRows,
            SecondRows = [.. program.SecondRows.Select(OnCopies), .. amongCounts.Select(OnCopies)],
            Family = program.Family,
            TerminalCost = program.TerminalCost,
            Shortfall = program.Shortfall,
            Risk = program.Risk,
            Priced = prices is null ? [] : [.. Enumerable.Range(program.Variables.Length, copyOf.Count)],
            Scenarios = [.. program.Scenarios.Select(
                (scenario, s) => scenario with { Prices = [.. prices?[s].Select(price => -price) ?? []] })],
        };

        Row OnCopies(Row row)
        {
            if (!Array.Exists(row.Indices, copyOf.ContainsKey))
            {
                return row;
            }

            var (indices, coefficients) =
                (Array.ConvertAll(row.Indices, j => copyOf.GetValueOrDefault(j, j)), row.Coefficients.ToArray());
            Array.Sort(indices, coefficients);
            return row with { Indices = indices, Coefficients = coefficients };
        }
    }

    /// <summary>Renumbers the rows found in one of the two programs for the other.</summary>
    public static ScreenedParts Carry(ScreenedParts found, TwoStageProgram from, TwoStageProgram to)
    {
        var (shift, common) =
            (to.SecondRows.Length - from.SecondRows.Length, Math.Min(to.SecondRows.Length, from.SecondRows.Length));
        var rows = found.Rows.Where(row => row < common || row >= from.SecondRows.Length);
        return found with { Rows = [.. rows.Select(row => row < common ? row : row + shift)] };
    }
}
