using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>
/// One object of a PGLib-UC file. It remembers which field fed which property, to place the model's problems, and it notes the
/// fields that nobody asked for, since other tools add their own.
/// </summary>
internal sealed class PglibFields(JsonFields fields, ImportNotes notes)
{
    private readonly Dictionary<string, JsonPlace> byProperty = [];
    private readonly HashSet<string> asked = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null, and reported, if the value is not an object.</summary>
    public static PglibFields? Of(JsonPlace place, ImportNotes notes)
    {
        if (place.Element.ValueKind == JsonValueKind.Object)
        {
            return new PglibFields(new JsonFields(place), notes);
        }

        place.Expected("an object");
        return null;
    }

    public JsonPlace Required(string name, string? property = null) => Remember(name, property, fields.Required(name))!;

    public JsonPlace? Optional(string name, string? property = null) => Remember(name, property, fields[name]);

    /// <summary>The field behind a property such as "CostCurve[2].PowerMw", or else the object.</summary>
    public JsonPlace PlaceOf(string property) => byProperty.GetValueOrDefault(property.Split('[', '.', ' ')[0], fields.Place);

    public void NoteUnknown()
    {
        foreach (var field in fields.Place.Element.EnumerateObject().Where(field => !asked.Contains(field.Name.Trim())))
        {
            notes.Add($"The field {Wording.Quote(field.Name)} is not part of PGLib-UC and is left out", fields.Place.Path);
        }
    }

    private JsonPlace? Remember(string name, string? property, JsonPlace? place)
    {
        asked.Add(name);
        if (property is not null && place is not null)
        {
            byProperty[property] = place;
        }

        return place;
    }
}
