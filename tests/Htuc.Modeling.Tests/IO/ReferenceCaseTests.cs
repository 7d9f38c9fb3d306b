using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public class ReferenceCaseTests
{
    [Theory]
    [InlineData("tests/cases/south46-40.json")]
    [InlineData("tests/cases/south46-80.json")]
    [InlineData("tests/cases/south46-dry.json")]
    [InlineData("samples/cases/south46.json")]
    public void TheSouthernSystemHasTheThesisSize(string path)
    {
        var model = CaseFile.Read(Repository.PathOf(path));

        Assert.Equal((46, 11, 16), (model.Network.Buses.Count, model.ThermalUnits.Count, model.HydroPlants.Count));
        Assert.Equal(52, model.HydroPlants.SelectMany(plant => plant.UnitGroups).Sum(group => group.Count));
        Assert.Equal(10, model.Scenarios.Count);
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void TheSmallCasesLoad() => Assert.All(Enumerable.Range(0, 6), k =>
        Assert.NotEmpty(CaseFile.Read(Repository.Case($"small-{k}")).HydroPlants));

    [Fact]
    public void ANationalSystemLoads()
    {
        var model = CaseFile.Read(Repository.External("cases/brazil-1.json.gz"));

        Assert.Equal((7_475, 10_698), (model.Network.Buses.Count, model.Network.Lines.Count));
        Assert.Equal((329, 161, 48), (model.ThermalUnits.Count, model.HydroPlants.Count, model.Horizon.Periods));
    }
}
