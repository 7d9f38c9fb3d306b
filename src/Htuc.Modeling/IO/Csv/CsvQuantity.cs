namespace Htuc.Modeling.IO;

/// <summary>A quantity that a table gives for each of some components, with the range that a model allows.</summary>
internal sealed class CsvQuantity
{
    private readonly NameTable<Component> names;
    private readonly Dictionary<string, Component?> byAnyCase;

    private CsvQuantity(string name, string kind, IReadOnlyList<Component> components, double min, double max)
    {
        (Name, Min, Max, names) = (name, min, max, new(kind));
        names.Add(components);
        byAnyCase = components.GroupBy(component => component.Name.Trim(), StringComparer.OrdinalIgnoreCase)
            .ToDictionary(
                alike => alike.Key, alike => alike.Count() == 1 ? alike.First() : null, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The word before the colon in a scenario table's heading.</summary>
    public string Name { get; }

    public double Min { get; }

    public double Max { get; }

    public static CsvQuantity Load(HtucModel model) => new("load", "bus", model.Network.Buses, -Limits.PowerMw, Limits.PowerMw);

    public static CsvQuantity Wind(HtucModel model) => new("wind", "wind farm", model.WindFarms, 0, Limits.PowerMw);

    public static CsvQuantity Inflow(HtucModel model) =>
        new("inflow", "hydro plant", model.HydroPlants, -Limits.FlowM3PerS, Limits.FlowM3PerS);

    public static CsvQuantity WaterValue(HtucModel model) =>
        new("value", "hydro plant", model.HydroPlants, -Limits.Cost, Limits.Cost);

    /// <summary>Finds what each column of numbers is for. It throws unless every one is for exactly one thing.</summary>
    public static List<CsvColumn> Match(CsvTable table, params CsvQuantity[] quantities)
    {
        Dictionary<Component, CsvColumn> columns = [];
        foreach (var index in table.ValueColumns)
        {
            var heading = table.Header[index];
            var found = quantities.Select(quantity => new CsvColumn(index, quantity, quantity.Find(heading)!))
                .Where(column => column.Component is not null).ToList();
            var problem = found switch
            {
                [] => Unknown(heading, quantities) + Advice(table, heading, quantities),
                [var only] => columns.TryAdd(only.Component, only)
                    ? null
                    : $"The {only.Component.Kind} {Wording.Quote(only.Component.Name)} is given twice. Keep one.",
                _ => $"More than one component is named {Wording.Quote(heading)}. Write "
                    + $"{string.Join(" or ", found.Select(column => Wording.Quote($"{column.Quantity.Name}:{heading}")))}.",
            };
            if (problem is not null)
            {
                table.Report(table.Header, index, problem);
            }
        }

        table.ThrowIfWrong();
        return columns.Count > 0 ? [.. columns.Values] : throw table.Refusal("No column is named for a component of the case.");
    }

    /// <summary>The component that a heading such as "north" or "load:north" names, or null.</summary>
    public Component? Find(string heading) => Named(heading) ?? (WithoutPrefix(heading) is { } name ? Named(name) : null);

    private static string Unknown(string heading, CsvQuantity[] quantities)
    {
        var meant = Array.Find(quantities, quantity => quantity.WithoutPrefix(heading) is not null)
            ?? (quantities is [var only] ? only : null);
        return (meant?.names.Absent(meant.WithoutPrefix(heading) ?? heading)
                ?? $"There is no wind farm, bus or hydro plant named {Wording.Quote(heading)}.")
            + (heading.Any(letter => letter > 127) ? " If the letters look wrong, save the file as UTF-8." : "");
    }

    // A table of another shape or unit shows itself only by its unknown headings.
    private static string Advice(CsvTable table, string heading, CsvQuantity[] quantities)
    {
        bool IsKnown(string name) => quantities.Any(quantity => quantity.Find(name) is not null);
        if (heading.LastIndexOfAny(['(', '[']) is > 0 and var open && IsKnown(heading[..open].TrimEnd()))
        {
            return " Units are not converted: give power in MW, flow in m³/s and water values per hm³.";
        }

        return heading == table.Header[table.ValueColumns[0]] && !table.Header.Cells.Any(IsKnown)
            && quantities[0].byAnyCase.Keys.FirstOrDefault() is { } example
            ? $" Give each component its own column, headed by its name, such as {Wording.Quote(example)}."
            : "";
    }

    private Component? Named(string name) => names.Find(name) ?? byAnyCase.GetValueOrDefault(name);

    private string? WithoutPrefix(string heading) =>
        heading.Split(':', 2, StringSplitOptions.TrimEntries) is [var prefix, var rest]
        && prefix.Equals(Name, StringComparison.OrdinalIgnoreCase) ? rest : null;
}
