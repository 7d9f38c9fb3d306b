using System.Text.Encodings.Web;
using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>Writes indented JSON that people can edit: a list of numbers takes one line, and a null is left out.</summary>
internal sealed class JsonOutput(Stream stream) : IDisposable
{
    private const int FlushAtBytes = 1 << 16;

    private readonly Utf8JsonWriter writer = new(stream, new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    });

    public long BytesWritten => writer.BytesCommitted;

    public void Root(Action write)
    {
        Braces(write);
        writer.Flush();
        stream.WriteByte((byte)'\n');
    }

    public void Text(string name, string? text) => Field(name, text is not null, () => writer.WriteStringValue(text));

    public void Number(string name, double? number, double? unless = null) =>
        Field(name, number is not null && number != unless, () => writer.WriteNumberValue(number!.Value));

    public void Hours(string name, TimeSpan? duration, TimeSpan? unless = null) =>
        Number(name, duration == unless ? null : duration?.TotalHours);

    public void Flag(string name, bool flag, bool? unless = null) =>
        Field(name, flag != unless, () => writer.WriteBooleanValue(flag));

    public void Series(string name, Series? series, double? unless = null) =>
        Field(name, series is { } values && !(values.IsConstant && values[0] == unless), () => writer.WriteRawValue($"{series}"));

    /// <summary>Writes a list of numbers, unless it is empty.</summary>
    public void Numbers(string name, IReadOnlyList<double> numbers) =>
        Series(name, numbers.Count > 0 ? (Series?)numbers.ToArray() : null);

    public void Object(string name, bool present, Action write) => Field(name, present, () => Braces(write));

    public void Object<T>(string name, T? value, Action<T> write)
        where T : class => Object(name, value is not null, () => write(value!));

    public void Objects<T>(string name, IReadOnlyList<T> items, Action<T> write, bool evenIfEmpty = false) =>
        List(name, items, item => Braces(() => write(item)), evenIfEmpty);

    public void Texts(string name, IReadOnlyList<string> texts) => List(name, texts, writer.WriteStringValue, evenIfEmpty: false);

    /// <summary>Writes a list of lists of numbers, each on its own line, unless it is empty.</summary>
    public void Matrix(string name, IReadOnlyList<IReadOnlyList<double>> rows) => List(name, rows, row =>
        writer.WriteRawValue($"\n{new string(' ', 2 * writer.CurrentDepth)}{(Series)row.ToArray()}"), evenIfEmpty: false);

    /// <summary>Writes a field that readers count on: null stands for a number that is missing or not finite.</summary>
    public void NumberOrNull(string name, double? number) => Field(
        name, true, number is { } known && double.IsFinite(known) ? () => writer.WriteNumberValue(known) : writer.WriteNullValue);

    public void Dispose() => writer.Dispose();

    private void List<T>(string name, IReadOnlyList<T> items, Action<T> write, bool evenIfEmpty) =>
        Field(name, evenIfEmpty || items.Count > 0, () =>
        {
            writer.WriteStartArray();
            foreach (var item in items)
            {
                write(item);
            }

            writer.WriteEndArray();
        });

    private void Field(string name, bool present, Action writeValue)
    {
        if (present)
        {
            writer.WritePropertyName(name);
            writeValue();
        }
    }

    private void Braces(Action write)
    {
        writer.WriteStartObject();
        write();
        writer.WriteEndObject();
        if (writer.BytesPending > FlushAtBytes)
        {
            writer.Flush();
        }
    }
}
