using System.Reflection;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public sealed class LimitTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void ASmallGzipThatSwellsPastTheLimitIsRefusedInLittleMemory()
    {
        var member = SavedFormTests.Gzip(new byte[1 << 20], times: 16);
        var path = scratch.Write("case.json.gz", [.. Enumerable.Repeat(member, 9).SelectMany(bytes => bytes)]);

        RefusedWithin(8 << 20, "128 MiB once unzipped", () => CaseFile.Read(path));
        RefusedWithin(8 << 20, "128 MiB once unzipped", () => CsvFile.ReadSeries(path));
    }

    [Fact]
    public void ACaseTooLargeToReadIsNotWritten()
    {
        var town = new Bus("town");
        Series load = Enumerable.Repeat(1.0 / 3, 9_999).Append(1).ToArray();
        var model = HtucModel.Builder(Horizon.Hourly(10_000)).Add(ThermalUnit.Builder("gas").At(town).WithPower(0, 1).Build())
            .WithScenarios(Enumerable.Range(0, 750).Select(k => Scenario.Builder($"s{k}").WithLoad(town, load).Build())).Build();

        Assert.Contains("128 MiB", Assert.Throws<NotSupportedException>(() => CaseFile.Write(model, Stream.Null)).Message);
    }

    [Fact]
    public void AFileOverTheLimitIsRefusedUnread()
    {
        var path = scratch["case.json"];
        using (var file = File.Create(path))
        {
            file.SetLength(InputText.MaxBytes + 1);
        }

        RefusedWithin(1 << 20, "limit of 128 MiB", () => CaseFile.Read(path));
    }

    [Theory]
    [InlineData("", "[", 100_000, "", "limit of 32 levels")]
    [InlineData("[", "0,", 1_000_001, "]", "limit of 1,000,000 entries")]
    [InlineData("\"", "a", 100_001, "\"", "limit of 100,000 bytes")]
    [InlineData("[", "{},", 100_001, "]", "100,001 entries; the limit is 100,000")]
    public void AnOversizedValueIsRefused(string open, string item, int count, string close, string cause)
    {
        var text = $$"""
            { "formatVersion": 1, "horizon": { "periods": 1 }, "network": { "buses": [{ "name": "A" }] },
              "scenarios": {{open}}{{string.Concat(Enumerable.Repeat(item, count))}}{{close}} }
            """;

        RefusedWithin(32 << 20, cause, () => CaseFile.Parse(text));
    }

    [Theory]
    [InlineData(10_001, 1, "from 1 to 10000")]
    [InlineData(10_000, 20_001, "components times periods of at most 200,000,000")]
    public void AShortFileCannotDescribeAHugeModel(int periods, int buses, string cause) => RefusedWithin(64 << 20, cause, () =>
        CaseFile.Parse($$"""
            { "formatVersion": 1, "horizon": { "periods": {{periods}} },
              "network": { "buses": [{{string.Concat(Enumerable.Range(0, buses).Select(bus => $"{{\"name\":{bus}}},"))}}] } }
            """));

    [Fact]
    public void ReadingStopsAfterAThousandProblems() => Assert.Equal(1_000, CaseText.ProblemsOf(
        CaseText.With("\"thermalUnits\": [", "\"thermalUnits\": [" + string.Concat(Enumerable.Repeat("0,", 5_000)))).Count);

    [Theory]
    [InlineData("\n", 2_000_001, "2,000,000 rows")]
    [InlineData(",", 4_000_001, "4,000,000 bytes")]
    [InlineData(",,,,,,,,,\n", 1_000_001, "10,000,000 cells")]
    public void AnOversizedTableIsRefused(string piece, int count, string cause)
    {
        var path = scratch.Write("table.csv", "a,b\n1,2\n" + string.Concat(Enumerable.Repeat(piece, count)));

        RefusedWithin(64 << 20, cause, () => CsvFile.ReadSeries(path));
    }

    [Fact]
    public void TheManualStatesEveryLimitOnSize()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/limits.md"));
        var sizes = ((Type[])[typeof(Limits), typeof(JsonSyntax), typeof(CsvSplitter)])
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Where(field => field.FieldType != typeof(double));

        Assert.All(sizes, size => Assert.Contains($"| {Wording.Count(Convert.ToInt64(size.GetValue(null), null))} ", manual));
    }

    public void Dispose() => scratch.Dispose();

    private static void RefusedWithin(long bytes, string cause, Func<object> read)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var error = Assert.Throws<CaseFormatException>(read);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, bytes);
        Assert.Contains(cause, error.Message);
    }
}
