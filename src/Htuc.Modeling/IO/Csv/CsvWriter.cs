using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace Htuc.Modeling.IO;

/// <summary>Writes a table whole or not at all, with numbers in full and users' text as text.</summary>
internal static class CsvWriter
{
    /// <summary>A cell is a text, a number, a flag or null.</summary>
    public static void Write(string path, CsvOptions? options, string[] header, IEnumerable<object?[]> rows) =>
        AtomicFile.Write(path, stream =>
        {
            var comma = options?.DecimalComma ?? false;

            // Without the byte-order mark, Excel takes UTF-8 for the machine's code page.
            using var text = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)) { NewLine = "\n" };
            using var writer = new SepWriterOptions(Sep.New(comma ? ';' : ',')) { WriteHeader = false, Escape = true }.To(text);
            foreach (var cells in rows.Prepend([.. header]))
            {
                using var row = writer.NewRow();
                for (var k = 0; k < cells.Length; k++)
                {
                    row[k].Set(Format(cells[k], comma));
                }
            }
        });

    private static string Format(object? cell, bool comma) => cell switch
    {
        null => "",
        string text => CsvText.Guard(text),
        bool flag => flag ? "1" : "0",
        int whole => whole.ToString(CultureInfo.InvariantCulture),

        // Adding zero turns a solver's -0 into 0.
        _ => ((double)cell + 0.0).ToString(CultureInfo.InvariantCulture).Replace('.', comma ? ',' : '.'),
    };
}
