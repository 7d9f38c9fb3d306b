namespace Htuc.Modeling.IO;

/// <summary>What the readers of a case's sections share: the names so far, and where each thing came from.</summary>
internal sealed class CaseContext
{
    public NameTable<Bus> Buses { get; } = new("bus");

    public NameTable<HydroPlant> Plants { get; } = new("hydro plant");

    public NameTable<WindFarm> Farms { get; } = new("wind farm");

    public Dictionary<object, JsonPlace> Places { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The name, or a stand-in that clashes with no other if it cannot be read.</summary>
    public static string NameOf(JsonFields fields) => fields.Required("name").Text() ?? fields.Place.Path;

    /// <summary>Notes where something was read, so that what the model's checks find can be given its path.</summary>
    public T From<T>(JsonFields fields, T owner)
        where T : class
    {
        Places[owner] = fields.Place;
        return owner;
    }
}
