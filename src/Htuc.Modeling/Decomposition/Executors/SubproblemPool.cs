using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// One thread's scenarios on a bounded number of solver instances. Scenarios that share an instance keep only their bases,
/// a byte for each row and column.
/// </summary>
internal sealed class SubproblemPool(SecondStageLayout layout, ScenarioSettings settings, int[] scenarios) : IDisposable
{
    private const int MostInstances = 8;

    private readonly Subproblem?[] instances = new Subproblem?[Math.Min(scenarios.Length, MostInstances)];
    private readonly Basis?[] bases = new Basis?[scenarios.Length];

    /// <returns>The rows and columns that these scenarios have needed.</returns>
    public ScreenedParts Evaluate(
        IReadOnlyList<double> point, double precision, ScreenedParts known,
        ScenarioOutcome[] outcomes, Action<ScenarioSolution>? onSolution, CancellationToken token)
    {
        for (var k = 0; k < scenarios.Length; k++)
        {
            var subproblem = Prepare(k, known);
            var outcome = outcomes[scenarios[k]] = subproblem.Evaluate(scenarios[k], point, precision, token);
            if (onSolution is not null && outcome.Cost is not null)
            {
                onSolution(subproblem.ReadSolution(scenarios[k]));
            }

            bases[k] = scenarios.Length > instances.Length ? subproblem.ReadBasis() : null;
        }

        return ScreenedParts.Union([.. instances.Select(instance => instance!.Found)]);
    }

    public void Dispose()
    {
        foreach (var instance in instances)
        {
            instance?.Dispose();
        }
    }

    private Subproblem Prepare(int k, ScreenedParts known)
    {
        var slot = SlotOf(k);
        if (instances[slot] is not { } subproblem)
        {
            subproblem = instances[slot] = new Subproblem(layout, settings.Solver);
            if (slot > 0 && settings.Techniques.WarmSubproblems)
            {
                subproblem.Imitate(instances[slot - 1]!);
            }
        }

        if (k == 0 || SlotOf(k - 1) != slot)
        {
            subproblem.Include(known);
        }

        if (!settings.Techniques.WarmSubproblems)
        {
            subproblem.StartCold();
        }
        else if (bases[k] is { } basis)
        {
            subproblem.StartFrom(basis);
        }

        return subproblem;
    }

    private int SlotOf(int k) => (int)((long)k * instances.Length / scenarios.Length);
}
