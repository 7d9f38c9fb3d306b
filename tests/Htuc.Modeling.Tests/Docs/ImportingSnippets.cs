using Htuc.Modeling.IO;
using Htuc.Modeling.Tests.IO.Importers;

namespace Htuc.Modeling.Tests.Docs;

public class ImportingSnippets
{
    [Fact]
    public void A_pglib_day()
    {
        var path = ImportSamples.PglibPath;

        #region Pglib
        Imported<HtucModel> day = PglibUcFile.Read(path);
        foreach (string note in day.Notes)
        {
            Console.WriteLine(note);
        }

        HtucModel model = day.Value;
        #endregion

        Assert.Equal(2, model.ThermalUnits.Count);
    }

    [Fact]
    public void A_matpower_grid_under_a_larger_model()
    {
        var path = ImportSamples.MatpowerPath;

        #region Matpower
        var options = new MatpowerOptions { LoadProfile = [0.7, 0.9, 1.0, 0.8], DeficitCostPerMwh = 3000 };
        DcNetwork network = MatpowerCase.Read(path).ToNetwork(options).Value;

        var gas = ThermalUnit.Builder("gas").At(network.Buses.Single(bus => bus.Name == "2"))
            .WithPower(minMw: 40, maxMw: 200).WithCosts(perMwh: 35).Build();
        var model = HtucModel.Builder(Horizon.Hourly(4)).WithNetwork(network).Add(gas).Build();
        #endregion

        Assert.Equal(0.7 * 140 + 10, model.Network.Buses[2].Load[0], 9);
    }

    [Fact]
    public void A_basin_from_the_registry()
    {
        using var file = new MemoryStream(ImportSamples.Hidr());
        var (bus, code) = (new Bus("south"), 5);

        #region Hidr
        var registry = HidrRegistry.Read(file);
        IReadOnlyList<HydroPlant> plants = registry.ToPlants(bus, new HidrOptions
        {
            Plants = registry.BasinOf(code),
            InitialFill = 0.6,
            TravelTime = _ => TimeSpan.FromHours(2),
            Configure = (record, plant) => plant.WithInflow(150),
        }).Value;
        #endregion

        Assert.Equal(["MEIO", "FOZ", null], plants.Select(plant => plant.Downstream?.Name));
    }
}
