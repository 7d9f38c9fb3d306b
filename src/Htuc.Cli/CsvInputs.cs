using System.CommandLine;
using System.Globalization;
using System.Text;
using Htuc.Modeling;
using Htuc.Modeling.IO;

namespace Htuc.Cli;

/// <summary>The options that replace parts of a CASE with tables.</summary>
internal sealed class CsvInputs
{
    private readonly (Option<string> Option, Func<HtucModel, string, CsvOptions, HtucModel> Apply)[] tables =
    [
        (Table("--loads-csv", "Loads in MW: a row for each period, a column for each bus."), CsvFile.WithLoadsFromCsv),
        (Table("--inflows-csv", "Inflows in m³/s: a row for each period, a column for each plant."), CsvFile.WithInflowsFromCsv),
        (Table("--wind-csv", "Wind forecasts in MW: a row for each period, a column for each farm."), CsvFile.WithWindFromCsv),
        (Table("--scenarios-csv", "Scenarios: a row for each scenario and period."), CsvFile.WithScenariosFromCsv),
        (Table("--cuts-csv", "Future cost cuts: a row for each cut."), CsvFile.WithFutureCostFromCsv),
    ];

    private readonly Option<string> decimalMark = new Option<string>("--csv-decimal")
    {
        Description = "The decimal mark of all tables. By default it is told from each file, and written as a point.",
    }.AcceptOnlyFromAmong("point", "comma");

    private readonly Option<string> encoding = new("--csv-encoding")
    {
        Description = "The code page of tables that are not Unicode. The default is 1252.",
        HelpName = "NAME",
    };

    /// <summary>Gives the options to every command that takes a CASE, so that all of them see the same model.</summary>
    public static void AddTo(IEnumerable<Command> commands)
    {
        foreach (var command in commands)
        {
            if (command.Arguments.OfType<CaseArgument>().FirstOrDefault()?.Tables is { } inputs)
            {
                inputs.tables.Select(table => table.Option).Concat([inputs.decimalMark, inputs.encoding]).ToList()
                    .ForEach(command.Add);
            }
        }
    }

    public IEnumerable<string?> Paths(ParseResult parsed) => tables.Select(table => parsed.GetValue(table.Option));

    public CsvOptions Options(ParseResult parsed) => new()
    {
        DecimalComma = parsed.GetValue(decimalMark) is { } mark ? mark == "comma" : null,
        LegacyEncoding = parsed.GetValue(encoding) is { } name ? EncodingNamed(name) : null,
    };

    public HtucModel Apply(HtucModel model, ParseResult parsed) => tables.Aggregate(model, (changed, table) =>
        parsed.GetValue(table.Option) is { } path ? table.Apply(changed, path, Options(parsed)) : changed);

    private static Option<string> Table(string name, string description) =>
        new(name) { Description = description, HelpName = "FILE" };

    private static Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, CultureInfo.InvariantCulture, out var page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"There is no code page '{name}'. Give --csv-encoding one such as 850 or windows-1251.");
        }
    }
}
