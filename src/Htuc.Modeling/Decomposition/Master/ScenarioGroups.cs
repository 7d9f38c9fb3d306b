using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>Sorts scenarios into groups of like ones, whose cuts lose little by being averaged.</summary>
internal static class ScenarioGroups
{
    private const int MostByDefault = 20;

    public static int[][] Of(TwoStageProgram program, int? groups)
    {
        int[] all = [.. Enumerable.Range(0, program.ScenarioCount)];
        return [.. Split(program, all, Math.Min(groups ?? MostByDefault, all.Length))];
    }

    /// <summary>All scenarios, each beside others that resemble it.</summary>
    public static int[] InOrderOfLikeness(TwoStageProgram program) =>
        [.. Of(program, program.ScenarioCount).SelectMany(group => group)];

    // Halves the scenarios across the line between two that lie far apart, and so on.
    private static IEnumerable<int[]> Split(TwoStageProgram program, int[] scenarios, int groups)
    {
        if (groups == 1)
        {
            return [scenarios];
        }

        var one = scenarios.MaxBy(s => Distance(s, scenarios[0]));
        var other = scenarios.MaxBy(s => Distance(s, one));
        int[] ordered = [.. scenarios.OrderBy(s => Distance(s, one) - Distance(s, other))];
        var cut = (int)((long)ordered.Length * (groups / 2) / groups);
        return [.. Split(program, ordered[..cut], groups / 2), .. Split(program, ordered[cut..], groups - groups / 2)];

        double Distance(int a, int b) => MathNet.Numerics.Distance.SSD(program.Scenarios[a].Values, program.Scenarios[b].Values);
    }
}
