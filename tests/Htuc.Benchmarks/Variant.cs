using Htuc.Modeling;
using Htuc.Modeling.IO;

namespace Htuc.Benchmarks;

/// <summary>The 46-bus system with other wind, storage or water values.</summary>
/// <param name="Seed">The seed of the wind scenarios, drawn from the thesis's wind model.</param>
/// <param name="Storage">The share of each reservoir's useful volume that is full at the start.</param>
/// <param name="WaterPerMwh">About what the water of one MWh is worth.</param>
/// <param name="MustTake">Whether wind may not be curtailed.</param>
/// <param name="Scenarios">How many scenarios to draw.</param>
internal sealed record Variant(int Seed, double Storage = 0.4,
    double WaterPerMwh = 0.02, bool MustTake = false, int Scenarios = 10)
{
    // What water is worth in south46-40. In south46-dry the same cuts are 800 times as steep.
    private const double BaseWaterPerMwh = 0.02;

    // The future cost at the start of south46-dry less that of south46-40, over the value of water.
    private const double StoredMwh = 80_600;

    public HtucModel Build()
    {
        var model = CaseFile.Read("tests/cases/south46-40.json");
        var wind = ScenarioGenerator.Builder();
        foreach (var (farm, site) in model.WindFarms.Zip(CaseFile.Read("samples/cases/south46.json").ScenarioGenerator!.Sites))
        {
            wind.WithWind(farm, site.Process);
        }

        var builder = model.ToBuilder().WithScenarios(wind.Build().Generate(model.Horizon, Scenarios, Seed))
            .WithFutureCost(Cuts(model));
        foreach (var plant in model.HydroPlants)
        {
            builder.Replace(plant, plant.ToBuilder().WithReservoir(plant.Reservoir with { InitialHm3 = Initial(plant) }).Build());
        }

        foreach (var farm in model.WindFarms)
        {
            builder.Replace(farm, farm.ToBuilder().Curtailable(!MustTake).Build());
        }

        return builder.Build();
    }

    public override string ToString() =>
        FormattableString.Invariant(
            $"seed {Seed}, {100 * Storage:0}% full, water at {WaterPerMwh}{(MustTake ? ", must-take" : "")}");

    private double Initial(HydroPlant plant) =>
        plant.Reservoir.MinHm3 + Storage * (plant.Reservoir.MaxHm3 - plant.Reservoir.MinHm3);

    // The reference cases keep the total cost near 1.4 million whatever water is worth, so that a relative gap means the same.
    private FutureCostFunction Cuts(HtucModel model)
    {
        var (scale, level) = (WaterPerMwh / BaseWaterPerMwh, model.FutureCost!.CostAt(Initial));
        var builder = FutureCostFunction.Builder();
        foreach (var cut in model.FutureCost.Cuts)
        {
            builder.AddCut(level + StoredMwh * WaterPerMwh + scale * (cut.Intercept - level),
                cut.WaterValuesPerHm3.Select(pair => (pair.Key, scale * pair.Value)));
        }

        return builder.Build();
    }
}
