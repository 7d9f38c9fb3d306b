using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What a scenario generator must satisfy, alone and in a model.</summary>
internal static class GeneratorChecks
{
    public const int MaxCorrelatedSites = 1_000;

    private const string Label = "scenario generator";

    public static void Check(ModelParts model, Problems problems)
    {
        if (model.ScenarioGenerator is not { } generator)
        {
            return;
        }

        Check(generator, problems);
        HashSet<Component> members = [.. model.Network.Buses, .. model.WindFarms, .. model.HydroPlants];
        ModelChecks.RequireMembers(
            problems.For(generator, Label), "Sites", generator.Sites.Select(site => site.Component), members);
    }

    public static void CheckWithForecasts(ScenarioGenerator generator, Problems problems)
    {
        Check(generator, problems);
        foreach (var site in generator.Sites.Where(site => site.Process.AroundForecast || site.Process.Initial is null))
        {
            var (min, max) = SiteSeries.Range(site.Component);
            For(site, problems).Series("Forecast", Scenario.Forecast.ValuesAt(site.Component), min, max);
        }
    }

    public static void Check(ScenarioGenerator generator, Problems problems)
    {
        var check = problems.For(generator, Label);
        _ = generator.Sites.Count > 0 || check.Fail("Sites", "empty", "at least one wind farm, bus or hydro plant");
        var hasCycle = check.Between("Cycle", generator.Cycle, 1, Limits.Periods);
        HashSet<Component> seen = [];
        foreach (var site in generator.Sites)
        {
            var own = For(site, problems);
            _ = seen.Add(site.Component)
                || own.Fail(SiteSeries.Quantity(site.Component), "given twice", "one process for each site");
            Check(site, own, hasCycle ? generator.Cycle ?? problems.Horizon?.Periods : null);
        }

        if (generator.Correlation is { } matrix && check.Length("Sites", generator.Sites.Count, MaxCorrelatedSites)
            && IsCorrelationMatrix(matrix, generator.Sites.Count, check) && generator.Factor is null)
        {
            check.Fail("Correlation", "a set of correlations that contradict each other", "a positive semidefinite matrix");
        }
    }

    private static Checker For(UncertainSite site, Problems problems) =>
        problems.For(site, $"{Label}, {site.Component.Kind} {Quote(site.Component.Name)}");

    private static void Check(UncertainSite site, Checker check, int? cycle)
    {
        var (process, (min, max)) = (site.Process, SiteSeries.Range(site.Component));
        CheckPeriodic("Coefficient", process.Coefficient, -Limits.Coefficient, Limits.Coefficient);
        CheckPeriodic("Intercept", process.Intercept, -Limits.Loose, Limits.Loose);
        CheckPeriodic("StandardDeviation", process.StandardDeviation, 0, max);
        check.Between("Initial", process.Initial, -max, max);
        if (check.Between("Min", process.Min, min, max))
        {
            check.Between("Max", process.Max, process.Min ?? min, max);
        }

        void CheckPeriodic(string field, Series values, double least, double most) => _ =
            values.Length is { } length && (length == 0 || length != (cycle ?? length))
                ? check.Fail(field, $"a list of {Count(length)}",
                    $"one number, or one for each period of the cycle{(cycle is null ? "" : $", {cycle}")}")
                : check.Values(field, values, least, most);
    }

    private static bool IsCorrelationMatrix(IReadOnlyList<IReadOnlyList<double>> matrix, int size, Checker check)
    {
        if (matrix.Count != size || matrix.Any(row => row.Count != size))
        {
            return check.Fail("Correlation", "a matrix of another shape", $"{size} rows of {size} numbers, one for each site");
        }

        return Enumerable.Range(0, size).All(i => Enumerable.Range(0, size).All(j => IsRight(i, j)));

        bool IsRight(int i, int j) =>
            matrix[i][j] is >= -1 and <= 1 && (j > i || Math.Abs(matrix[i][j] - (i == j ? 1 : matrix[j][i])) <= 1e-9)
            || check.Fail($"Correlation[{i}][{j}]", Number(matrix[i][j]),
                i == j ? "1 on the diagonal" : "a number from -1 to 1, the same on both sides of the diagonal");
    }
}
