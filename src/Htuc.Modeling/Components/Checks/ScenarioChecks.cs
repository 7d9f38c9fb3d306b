using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What scenarios must satisfy, alone and in a model.</summary>
internal static class ScenarioChecks
{
    public static void Check(Scenario scenario, Problems problems)
    {
        var check = problems.For(scenario);
        check.Between("Probability", scenario.Probability, 0, 1.01);
        CheckSeries("LoadsMw", scenario.LoadsMw, -Limits.PowerMw, Limits.PowerMw, "MW");
        CheckSeries("WindsMw", scenario.WindsMw, 0, Limits.PowerMw, "MW");
        CheckSeries("InflowsM3PerS", scenario.InflowsM3PerS, -Limits.FlowM3PerS, Limits.FlowM3PerS, "m³/s");

        void CheckSeries<T>(string field, IReadOnlyDictionary<T, Series> replacements, double min, double max, string unit)
            where T : Component
        {
            foreach (var (component, series) in replacements)
            {
                check.Series(new(field, component.Name), series, min, max, unit);
            }
        }
    }

    public static void Check(ModelParts model, Problems problems)
    {
        var (scenarios, check) = (model.Scenarios, problems.For(model.Horizon, "model"));
        if (scenarios.Count == 0 || !check.Length("Scenarios", scenarios.Count, Limits.Scenarios))
        {
            return;
        }

        HashSet<Component> members = [.. model.Network.Buses, .. model.WindFarms, .. model.HydroPlants];
        foreach (var scenario in scenarios)
        {
            Check(scenario, problems);
            var own = problems.Again(scenario);
            ModelChecks.RequireMembers(own, "LoadsMw", scenario.LoadsMw.Keys, members);
            ModelChecks.RequireMembers(own, "WindsMw", scenario.WindsMw.Keys, members);
            ModelChecks.RequireMembers(own, "InflowsM3PerS", scenario.InflowsM3PerS.Keys, members);
        }

        problems.RequireUniqueNames(scenarios);
        if (!scenarios.Any(scenario => scenario.HasProbability))
        {
            return;
        }

        var sum = scenarios.Sum(scenario => scenario.Probability);
        if (scenarios.FirstOrDefault(scenario => !scenario.HasProbability) is { } unweighted)
        {
            problems.Again(unweighted).Fail("Probability", "missing", "a probability for every scenario, or for none");
        }
        else if (Math.Abs(sum - 1) > 0.01 + 1e-12 && scenarios.All(scenario => scenario.Probability is >= 0 and <= 1.01))
        {
            check.Fail("Scenarios", $"a list whose probabilities sum to {Number(sum)}", "a sum within 0.01 of 1");
        }
    }
}
