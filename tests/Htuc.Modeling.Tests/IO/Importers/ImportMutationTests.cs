using System.Text;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO.Importers;

public class ImportMutationTests
{
    private static readonly string[] Scraps =
    [
        "", "-", "0", "1e308", "-1e9", "Inf", "NaN", ";", ",", "[", "]", "{", "}", "'", "\"", "%", "...", "\n", " ", "4",
        "null", "=",
    ];

    [Theory]
    [InlineData("pglib")]
    [InlineData("matpower")]
    [InlineData("hidr")]
    public void A_damaged_file_gives_a_model_or_a_clear_error(string format)
    {
        var sample = format == "hidr"
            ? ImportSamples.Hidr()
            : Encoding.UTF8.GetBytes(format == "pglib" ? ImportSamples.Pglib : ImportSamples.Matpower);
        var runs = Environment.GetEnvironmentVariable("HTUC_LONG_TESTS") is null ? 300 : 50_000;
        var (random, accepted) = (new Random(5), 0);
        for (var run = 0; run < runs; run++)
        {
            var file = sample;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var scrap = format == "hidr"
                    ? [(byte)random.Next(256)]
                    : Encoding.UTF8.GetBytes(Scraps[random.Next(Scraps.Length)]);
                var at = random.Next(file.Length - 3);
                file = [.. file[..at], .. scrap, .. file[(at + (format == "hidr" ? 1 : random.Next(3)))..]];
            }

            var error = Record.Exception(() => CaseFile.Read(new MemoryStream(file)));
            Assert.True(error is null or CaseFormatException, $"Run {run}: {error}");
            accepted += error is null ? 1 : 0;
        }

        Assert.InRange(accepted, 1, runs - 1);
    }
}
