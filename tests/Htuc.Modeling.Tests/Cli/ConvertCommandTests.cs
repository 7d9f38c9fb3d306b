using Htuc.Modeling.IO;
using Htuc.Modeling.Tests.IO.Importers;

namespace Htuc.Modeling.Tests.Cli;

public sealed class ConvertCommandTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("pglib", "out.json", "4 periods of 1 h, 1 bus, 2 thermal units, 2 wind farms", "")]
    [InlineData("matpower", "out.json.gz", "3 buses, 3 lines, 2 thermal units", "warning: Generators out of service")]
    [InlineData("hidr", "OUT.JSON", "4 hydro plants, 4 hydro units", "warning: Fictitious plants are left out: 3 FICT.TOPO.")]
    public void The_content_tells_the_format_and_the_case_holds_the_same_model(
        string format, string name, string size, string note)
    {
        var (input, output) = (PathOf("input.txt"), PathOf(name));
        File.WriteAllBytes(input, format == "hidr"
            ? ImportSamples.Hidr()
            : File.ReadAllBytes(format == "pglib" ? ImportSamples.PglibPath : ImportSamples.MatpowerPath));

        var run = CliRun.Of("convert", input, output);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(size, run.Out);
        Assert.Contains(note, run.Error);
        Assert.Equal(AsCase(input), AsCase(output));
        Assert.DoesNotContain(CaseFile.Read(output).Warnings, warning => warning.Contains("left out"));
    }

    [Theory]
    [InlineData("day.json", "day.json", "also an input")]
    [InlineData("day.json", "./day.json", "also an input")]
    [InlineData("day.json", "grid.m", "must end in .json")]
    [InlineData("grid.m", "day.json", "is a PGLib-UC file")]
    [InlineData("grid.m", "new.json", "mpc.bus")]
    [InlineData("absent.m", "new.json", "absent.m")]
    public void A_refused_conversion_leaves_every_file_as_it_was(string input, string output, string cause)
    {
        var cutShort = ImportSamples.Matpower[..250];
        File.WriteAllText(PathOf("day.json"), ImportSamples.Pglib);
        File.WriteAllText(PathOf("grid.m"), cutShort);

        var run = CliRun.Of("convert", PathOf(input), PathOf(output));

        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(cause, run.Error);
        Assert.Equal([ImportSamples.Pglib, cutShort], Directory.GetFiles(folder.FullName).Order().Select(File.ReadAllText));
    }

    private static byte[] AsCase(string path)
    {
        using var stream = new MemoryStream();
        CaseFile.Write(CaseFile.Read(path), stream);
        return stream.ToArray();
    }

    private string PathOf(string name) => Path.Combine(folder.FullName, name);
}
