using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>
/// A value in a JSON file, or the place where one is absent, with its path. A reader that meets a wrong value reports it and
/// returns a stand-in: NaN for a number, and otherwise null or nothing.
/// </summary>
internal sealed class JsonPlace(
    JsonInput input, JsonElement element, JsonPlace? parent = null, string? name = null, int index = 0)
{
    public JsonElement Element => element;

    public JsonPlace? Parent => parent;

    /// <summary>Null counts as absent.</summary>
    public bool IsAbsent => element.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    public bool IsList => element.ValueKind == JsonValueKind.Array;

    public string Path => parent is null ? "$" : parent.Path + (name is null ? $"[{index}]" : Step(name));

    /// <summary>The value, or where it is absent the nearest one around it.</summary>
    public JsonElement NearestElement => element.ValueKind == JsonValueKind.Undefined ? parent!.NearestElement : element;

    public static string Step(string name) =>
        name.Length is > 0 and < 60 && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '$')
            ? $".{name}"
            : $"[{Wording.Quote(name)}]";

    public JsonPlace Child(string childName, JsonElement value) => new(input, value, this, childName);

    public JsonPlace Child(int childIndex, JsonElement value) => new(input, value, this, null, childIndex);

    public void Report(string cause) => input.Report(this, cause);

    /// <summary>Reports a problem that ends the reading.</summary>
    /// <exception cref="CaseFormatException">Always.</exception>
    public void Refuse(string cause)
    {
        Report(cause);
        input.ThrowIfWrong();
    }

    /// <summary>Reports that this is not what it should be, unless the place has been reported before.</summary>
    public void Expected(string what)
    {
        if (!input.HasProblemAt(this))
        {
            Report($"Expected {what}, but found {Describe()}.");
        }
    }

    /// <summary>A finite number, which may stand in quotes.</summary>
    public double Number()
    {
        if (TryNumber(element, out var number))
        {
            return number;
        }

        Expected(element.ValueKind == JsonValueKind.String && element.GetString()!.Contains(',', StringComparison.Ordinal)
            ? "a number with a decimal point and no thousands separator"
            : "a finite number");
        return double.NaN;
    }

    public int? Integer()
    {
        if (TryNumber(element, out var number) && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue)
        {
            return (int)number;
        }

        Expected(Math.Abs(number) > int.MaxValue ? "a whole number of at most nine digits" : "a whole number");
        return null;
    }

    /// <summary>A number of hours, to the nearest tick. One beyond a thousand years is cut down to that.</summary>
    public TimeSpan? Hours() => Number() is var hours && double.IsNaN(hours)
        ? null
        : TimeSpan.FromTicks((long)Math.Round(Math.Clamp(hours, -8.76e6, 8.76e6) * TimeSpan.TicksPerHour));

    /// <summary>True or false, also in quotes or as 1 or 0.</summary>
    public bool? Flag()
    {
        if (element.ValueKind is JsonValueKind.True or JsonValueKind.False)
        {
            return element.GetBoolean();
        }

        if (element.ValueKind == JsonValueKind.String && bool.TryParse(element.GetString(), out var flag))
        {
            return flag;
        }

        if (TryNumber(element, out var number) && number is 0 or 1)
        {
            return number == 1;
        }

        Expected("true or false");
        return null;
    }

    /// <summary>A text. A number counts as it is written, because buses are often numbered.</summary>
    public string? Text()
    {
        if (element.ValueKind is JsonValueKind.String or JsonValueKind.Number)
        {
            return element.ToString();
        }

        Expected("a text");
        return null;
    }

    /// <summary>A list of numbers, of which only the first wrong one is reported. One number is a list of one.</summary>
    public double[] Numbers()
    {
        if (!IsList)
        {
            return [Number()];
        }

        var (numbers, k) = (new double[element.GetArrayLength()], 0);
        foreach (var item in element.EnumerateArray())
        {
            if (!TryNumber(item, out numbers[k]))
            {
                numbers.AsSpan(k).Fill(Child(k, item).Number());
                break;
            }

            k++;
        }

        return numbers;
    }

    public Series Series() => IsList ? Numbers() : (Series)Number();

    /// <summary>The entries of a list. A longer one than <paramref name="most"/> ends the reading.</summary>
    public IEnumerable<JsonPlace> Items(int most = JsonSyntax.MaxItems)
    {
        if (!IsList)
        {
            Expected("a list");
            return [];
        }

        if (element.GetArrayLength() > most)
        {
            Refuse($"The list has {Wording.Count(element.GetArrayLength())} entries; the limit is {Wording.Count(most)}.");
        }

        return element.EnumerateArray().Select((item, k) => Child(k, item));
    }

    /// <summary>The entries of an object whose keys are users' names, and so keep their letter case.</summary>
    public IEnumerable<(string Key, JsonPlace Value)> Entries()
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            Expected("an object");
            yield break;
        }

        HashSet<string> seen = [];
        foreach (var property in element.EnumerateObject())
        {
            var key = property.Name;
            if (seen.Add(key))
            {
                yield return (key, Child(key, property.Value));
            }
            else
            {
                Child(key, property.Value).Report($"The key {Wording.Quote(key)} is given twice. Keep one.");
            }
        }
    }

    /// <summary>Reads an object with fixed fields, then reports any that <paramref name="read"/> did not ask for.</summary>
    /// <returns>What was read, or the default if this is not an object.</returns>
    public T? Object<T>(Func<JsonFields, T> read)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            Expected("an object");
            return default;
        }

        var fields = new JsonFields(this);
        var result = read(fields);
        fields.ReportUnknown();
        return result;
    }

    /// <summary>Reads a list of objects, leaving out the entries that give null.</summary>
    public List<T> Objects<T>(int most, Func<JsonFields, T?> read) =>
        [.. Items(most).Select(item => item.Object(read)).OfType<T>()];

    private static bool TryNumber(JsonElement value, out double number)
    {
        number = double.NaN;
        return value.ValueKind switch
        {
            JsonValueKind.Number => value.TryGetDouble(out number),
            JsonValueKind.String => double.TryParse(
                value.GetString()!.Trim().Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out number),
            _ => false,
        } && double.IsFinite(number);
    }

    private string Describe() => element.ValueKind switch
    {
        JsonValueKind.Undefined => "no such field",
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        _ => Wording.Printable(Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(element))),
    };
}
