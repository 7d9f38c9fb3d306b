using Htuc.Modeling.IO;
using MathNet.Numerics;
using static Htuc.Modeling.Tests.IO.Importers.ImportSamples;

namespace Htuc.Modeling.Tests.IO.Importers;

public class HidrRegistryTests
{
    private static readonly Bus Grid = new("grid");

    [Theory]
    [InlineData(792)]
    [InlineData(832)]
    public void Records_of_either_length_give_the_same_plants(int recordBytes)
    {
        var registry = Read(Hidr(recordBytes));
        var top = registry[1];

        Assert.Equal(["1 SÃO TOPO", "4 MEIO", "5 FOZ", "6 SOZINHA"], registry.Plants.Select(plant => $"{plant}"));
        Assert.Equal((100, 300, 3, 0.009, 2),
            (top.MinVolumeHm3, top.MaxVolumeHm3, top.DownstreamCode, top.SpecificProductivity, top.HeadLoss));
        Assert.Equal([500, 0.1, 0, 0, 0], top.Forebay);
        Assert.Equal((2, 95, 100), (top.UnitGroups[0].Count, top.UnitGroups[0].PowerMw, top.UnitGroups[0].NominalFlowM3PerS));
        Assert.Equal([1, 4, 5], registry.BasinOf(5).Select(plant => plant.Code));
        Assert.Throws<ArgumentException>(() => registry[3]);
        Assert.Equal(4, CaseFile.Read(new MemoryStream(Hidr(recordBytes))).HydroPlants.Count);
    }

    [Fact]
    public void Water_passes_the_plants_that_are_not_taken()
    {
        var registry = Read(Hidr());
        var imported = registry.ToPlants(Grid, new()
        {
            Plants = [registry[5], registry[1]],
            InitialFill = 0.25,
            MinFlowShare = 0.4,
            TravelTime = _ => TimeSpan.FromHours(2),
            Configure = (record, plant) => plant.WithInflow(10 * record.Code),
        });
        var (top, mouth) = (imported.Value[0], imported.Value[1]);

        Assert.Equal((mouth, TimeSpan.FromHours(2), 150), (top.Downstream, top.TravelTime, top.Reservoir.InitialHm3));
        Assert.Equal((50, 40, 2e-4), (mouth.InflowM3PerS[0], top.UnitGroups[0].MinFlowM3PerS, top.UnitGroups[0].HeadLoss));
        Assert.Contains(
            imported.Notes, note => note.EndsWith("leaves the model: 1 SÃO TOPO (into 3).", StringComparison.Ordinal));
        Assert.Contains(imported.Notes, note => note.EndsWith("as inflow: 4 MEIO.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_loss_in_percent_is_of_the_gross_head()
    {
        var file = Hidr();
        file.SetInteger(732, 1);
        file.SetReal(540, 20);

        // A net head of 100 m is 80% of 125 m.
        Assert.Equal(25, Read(file).ToPlants(Grid).Value[0].UnitGroups[0].HeadLoss * 100 * 100, 9);
    }

    [Theory]
    [InlineData(0, 418)]
    [InlineData(1, 421)]
    public void The_tailrace_curve_follows_the_next_reservoir(double fill, double tailraceM)
    {
        var file = Hidr();
        file.SetInteger(544, 2);
        file.SetReal(568, 421);
        file.SetReal(668, 512);
        file.SetReal(672, 528);

        var imported = Read(file).ToPlants(Grid, new() { InitialFill = fill });

        Assert.Equal([tailraceM], imported.Value[0].Tailrace);
        Assert.Contains(imported.Notes, note => note.Contains("several tailrace curves"));
    }

    [Theory]
    [InlineData(152, 9, "plant 1 'SÃO TOPO', byte 152: Expected the number of unit groups")]
    [InlineData(3 * 792 + 44, -1, "plant 4 'MEIO', byte 44: Expected a finite number")]
    [InlineData(4 * 792 + 32, 1, "plant 5 'FOZ': Its water comes back")]
    [InlineData(44, 0, "hydro plant 'SÃO TOPO': Reservoir.MinHm3 is 100")]
    public void Bad_records_are_refused_with_their_place(int position, int value, string message)
    {
        var file = Hidr();
        file.SetInteger(position, value);

        Assert.Contains(message, Assert.Throws<CaseFormatException>(() => CaseFile.Read(new MemoryStream(file))).Message);
    }

    [Fact]
    public void A_file_cut_short_is_refused() =>
        Assert.Contains(
            "cut short", Assert.Throws<CaseFormatException>(() => CaseFile.Read(new MemoryStream(Hidr()[..^5]))).Message);

    [Fact]
    public void All_of_brazil_s_plants_load()
    {
        var path = Repository.External("public/ons/hidr.dat");
        var (record, model) = (HidrRegistry.Read(path)[74], CaseFile.Read(path));
        var plant = model.HydroPlants.Single(plant => plant.Name == "G.B. MUNHOZ");
        var units = Assert.Single(plant.UnitGroups);

        Assert.Equal(190, model.HydroPlants.Count);
        Assert.Equal(("G.B. MUNHOZ", 76, "SEGREDO"), (record.Name, record.DownstreamCode, plant.Downstream.Name));
        Assert.Equal((1974, 5779), (plant.Reservoir.MinHm3, plant.Reservoir.MaxHm3));
        Assert.Equal(700, Polynomial.Evaluate(1974, [.. plant.Forebay]), 0.1);
        Assert.Equal(742, Polynomial.Evaluate(5779, [.. plant.Forebay]), 0.1);
        Assert.Equal((4, 419, 346), (units.Count, units.MaxPowerMw, units.MaxFlowM3PerS));
    }

    private static HidrRegistry Read(byte[] file) => HidrRegistry.Read(new MemoryStream(file));
}
