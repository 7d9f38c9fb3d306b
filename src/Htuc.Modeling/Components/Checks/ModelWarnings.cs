using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>Finds what a model allows but its author probably did not mean.</summary>
internal static class ModelWarnings
{
    private const int NamesShown = 5;

    public static IReadOnlyList<string> Of(HtucModel model)
    {
        List<string> warnings = [.. model.Parts.Notes];
        var plants = model.HydroPlants;
        Warn(plants.Where(plant => model.FutureCost is null && plant.Reservoir is { MinFinalHm3: null } reservoir
                && reservoir.MaxHm3 > reservoir.MinHm3),
            "There is no future cost, so water is free and the schedule may empty {0}. "
            + "Add a future cost or a minimum final volume.");
        Warn(plants.Where(plant =>
            plant.UnitGroups.Any(group => group.Efficiency.Count > 0 && HpfChecks.InitialNetHead(plant, group) <= 0)),
            "The net head of {0} is not positive at the initial volume and full flow. Check the levels and the head loss.");
        Warn(plants.Where(plant => model.FormulationOf(plant).Detail != HydroDetail.Units
                && plant.UnitGroups.Any(group => group.StartupCost > 0 || group.MinUnitsOn.Max > 0)),
            "The formulation of {0} has no units, so start-up costs and minimum numbers of running units do not apply.");
        Warn(model.Scenarios.Where(scenario => scenario.Probability == 0),
            "Scenarios of probability 0 are neither solved nor reported: {0}.");
        if (model.RiskAversion is { Weight: > 0 } && model.ActiveScenarios.Count == 1)
        {
            warnings.Add("Risk aversion has no effect with a single scenario.");
        }

        var waterValues = (model.FutureCost?.Cuts ?? []).SelectMany(cut => cut.WaterValuesPerHm3.Values);
        if (!waterValues.Any(value => value > 0) && waterValues.Any(value => value < 0))
        {
            warnings.Add("No water value is positive, so the schedule gains by losing water. A cut is intercept − Σ value · "
                + "volume: if the values are slopes, change their signs.");
        }

        return warnings.AsReadOnly();

        void Warn(IEnumerable<Component> concerned, string text)
        {
            var all = concerned.ToList();
            if (all.Count > 0)
            {
                var names = string.Join(", ", all.Take(NamesShown).Select(component => Quote(component.Name)));
                names += all.Count > NamesShown ? $" and {Count(all.Count - NamesShown)} more" : "";
                warnings.Add(text.Replace("{0}", names, StringComparison.Ordinal));
            }
        }
    }
}
