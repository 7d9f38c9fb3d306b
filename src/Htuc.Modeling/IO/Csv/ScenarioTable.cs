using static Htuc.Modeling.Wording;

namespace Htuc.Modeling.IO;

/// <summary>Scenarios as a table with a row for each scenario and period, and a column for each series.</summary>
internal static class ScenarioTable
{
    private const string Name = "scenario";
    private const string Probability = "probability";

    public static HtucModel Read(HtucModel model, string path, CsvOptions? options)
    {
        CsvQuantity[] quantities = [CsvQuantity.Wind(model), CsvQuantity.Load(model), CsvQuantity.Inflow(model)];
        var layout = new CsvLayout(
            [Name, Probability, CsvPeriods.Key],
            heading => quantities.Any(quantity => quantity.Find(heading) is not null), "MW", "m³/s");
        var table = new CsvTable(InputText.ReadBytes(path), path, layout, options);
        var (name, probability, period) = (table.Required(Name), table.Column(Probability), table.Column(CsvPeriods.Key));
        var columns = CsvQuantity.Match(table, quantities);
        List<Scenario> scenarios = [];
        foreach (var (scenarioName, listed) in Group(table, name))
        {
            var rows = CsvPeriods.Order(table, listed, period, model.Horizon.Periods, $"The scenario {Quote(scenarioName)}");
            var scenario = Scenario.Builder(scenarioName).WithProbability(ProbabilityOf(table, listed, probability));
            foreach (var column in columns.Where(column => rows.Exists(row => row[column.Index].Length > 0)))
            {
                var series = column.Series(table, rows);
                _ = column.Component switch
                {
                    Bus bus => scenario.WithLoad(bus, series),
                    WindFarm farm => scenario.WithWind(farm, series),
                    var plant => scenario.WithInflow((HydroPlant)plant, series),
                };
            }

            scenarios.Add(scenario.BuildUnchecked());
        }

        return table.Build(model.ToBuilder().WithScenarios(scenarios));
    }

    public static void Write(HtucModel model, string path, CsvOptions? options)
    {
        var scenarios = model.Scenarios;
        List<(string Heading, Func<Scenario, Series?> Of)> columns =
        [
            .. Columns("wind", scenario => scenario.WindsMw),
            .. Columns("load", scenario => scenario.LoadsMw),
            .. Columns("inflow", scenario => scenario.InflowsM3PerS),
        ];
        CsvWriter.Write(path, options, [Name, Probability, CsvPeriods.Key, .. columns.Select(column => column.Heading)],
            from scenario in scenarios
            from t in Enumerable.Range(0, model.Horizon.Periods)
            select (object?[])[scenario.Name, scenario.Probability, t + 1, .. columns.Select(column => column.Of(scenario)?[t])]);

        IEnumerable<(string, Func<Scenario, Series?>)> Columns<T>(
            string prefix, Func<Scenario, IReadOnlyDictionary<T, Series>> map)
            where T : Component => scenarios.SelectMany(scenario => map(scenario).Keys).Distinct()
            .Select(component => ($"{prefix}:{component.Name}", (Func<Scenario, Series?>)(scenario =>
                map(scenario).TryGetValue(component, out var series) ? series : (Series?)null)));
    }

    /// <summary>Whether the table that was written for a model is within the reader's limits.</summary>
    public static bool CanBeRead(HtucModel model, string path)
    {
        var rows = 1 + (long)model.Scenarios.Count * model.Horizon.Periods;
        var columns = 3 + model.Scenarios.SelectMany(scenario => scenario.WindsMw.Keys.Concat<Component>(scenario.LoadsMw.Keys)
            .Concat(scenario.InflowsM3PerS.Keys)).Distinct().Count();
        return rows <= CsvSplitter.MaxRows && rows * columns <= CsvSplitter.MaxCells
            && new FileInfo(path).Length <= InputText.MaxBytes;
    }

    // A spreadsheet saves merged cells as a name followed by blanks.
    private static OrderedDictionary<string, List<CsvRow>> Group(CsvTable table, int column)
    {
        OrderedDictionary<string, List<CsvRow>> groups = [];
        var name = "";
        foreach (var row in table.Rows)
        {
            name = row[column].Length > 0 ? Spelling.Looks(row[column]) : name;
            if (name.Length == 0)
            {
                table.Report(row, column, "Expected the name of a scenario, but found an empty cell.");
                table.ThrowIfWrong();
            }

            groups.TryAdd(name, []);
            groups[name].Add(row);
        }

        return groups.Count <= Limits.Scenarios
            ? groups
            : throw table.Refusal($"The table has {Count(groups.Count)} scenarios; the limit is {Count(Limits.Scenarios)}.");
    }

    private static double? ProbabilityOf(CsvTable table, List<CsvRow> rows, int? probabilityColumn)
    {
        if (probabilityColumn is not { } column || rows.FindAll(row => row[column].Length > 0) is not [var first, .. var others])
        {
            return null;
        }

        var probability = table.Number(first, column, 0, 1, fraction: true);
        if (others.Find(row => Math.Abs(table.Number(row, column, 0, 1, fraction: true) - probability) > 0) is { } differing)
        {
            table.Report(
                differing, column, $"Expected the scenario's probability in {first.Address(column)}, {Number(probability)}.");
        }

        return probability;
    }
}
