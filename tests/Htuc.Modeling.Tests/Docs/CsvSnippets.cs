using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Docs;

public class CsvSnippets
{
    [Fact]
    public void TheTablesInTheManualLoad()
    {
        using var scratch = new Scratch();
        var tables = File.ReadAllText(Repository.PathOf("docs/csv.md"))
            .Split("```csv\n")[1..].Select(text => text.Split("```")[0]).ToList();
        var (loadsPath, scenariosPath, cutsPath) =
            (scratch.Write("loads.csv", tables[0]), scratch.Write("scenarios.csv", tables[1]),
                scratch.Write("cuts.csv", tables[2]));
        var casePath = Repository.Case("every-field");

        #region Read
        var model = CaseFile.Read(casePath)
            .WithLoadsFromCsv(loadsPath)
            .WithScenariosFromCsv(scenariosPath)
            .WithFutureCostFromCsv(cutsPath, new CsvOptions { DecimalComma = false });
        #endregion

        Assert.Equal((210.5, 2, 2), (model.Network.Buses[0].Load[0], model.Scenarios.Count, model.FutureCost.Cuts.Count));
    }
}
