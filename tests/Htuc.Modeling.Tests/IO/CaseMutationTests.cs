using System.Text;
using System.Text.Json.Nodes;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public class CaseMutationTests(ITestOutputHelper output)
{
    [Fact]
    public void EveryMutationGivesAModelOrAnErrorWithItsPlace()
    {
        byte[][] forms =
        [
            Encoding.UTF8.GetBytes(CaseText.EveryField), Encoding.Unicode.GetBytes(CaseText.EveryField),
            SavedFormTests.Gzip(Encoding.UTF8.GetBytes(CaseText.EveryField)),
        ];
        var (drawn, models) = (CaseText.DrawnTree().ToJsonString(), 0);
        for (var seed = 0; seed < Mutations.Count; seed++)
        {
            var random = new Random(seed);
            var bytes = seed % 10 < 7
                ? Mutations.OfTree(seed % 10 == 6 ? drawn : CaseText.EveryField, random)
                : Mutations.OfBytes(forms[seed % 100 < 80 ? 0 : 1 + seed % 2], random);
            var error = Record.Exception(() => models += Loads(bytes, closely: seed % 10 == 0) ? 1 : 0);

            Assert.True(error is null, $"Seed {seed}: {error}");
        }

        output.WriteLine($"{Mutations.Count} mutations gave {models} models; the rest gave errors.");
        Assert.InRange(models, Mutations.Count / 20, Mutations.Count / 2);
    }

    private static bool Loads(byte[] bytes, bool closely)
    {
        HtucModel model;
        try
        {
            model = CaseFile.Read(bytes, "case.json");
        }
        catch (CaseFormatException error)
        {
            Assert.StartsWith("'case.json' has", error.Message, StringComparison.Ordinal);
            Assert.NotEmpty(error.Problems);
            Assert.All(error.Problems, problem => Assert.True(problem is { Path: "$" } or { Path: ['$', ..], Line: > 0 }));
            return false;
        }

        var written = CaseText.Of(model);
        var again = CaseFile.Parse(written);
        Assert.Equal(written, CaseText.Of(again));
        Assert.Equal(model.Warnings, again.Warnings);
        if (closely)
        {
            Assert.True(CaseSchemaTests.Accepts(JsonNode.Parse(written)), "The schema refuses what the reader took.");
            Assert.All(model.HydroPlants, plant => Assert.Same(plant, model.LinearHpfOf(plant).Plant));
        }

        return true;
    }
}
