using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using static Htuc.Modeling.IO.MatlabTokens;

namespace Htuc.Modeling.IO;

/// <summary>
/// Reads a MATLAB file that only assigns numbers, texts and tables. Anything else is refused, since code may change the tables:
/// some of MATPOWER's own cases convert their units that way.
/// </summary>
internal sealed partial class MatlabScript
{
    public const int MaxRows = 1_000_000;
    public const int MaxValues = 20_000_000;
    public const int MaxFields = 1_000;

    private const string SaveAsData = "In MATPOWER, savecase('plain.m', loadcase(...)) writes the case as plain tables.";

    private readonly MatlabTokens tokens;
    private int values;

    private MatlabScript(MatlabTokens tokens) => this.tokens = tokens;

    /// <summary>The name of the file's function, or null.</summary>
    public string? FunctionName { get; private set; }

    /// <summary>What is assigned, by its name without the structure's: "bus" for "mpc.bus".</summary>
    public OrderedDictionary<string, MatlabTable> Fields { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static bool IsBinary(ReadOnlySpan<byte> bytes) => bytes.StartsWith("MATLAB "u8) || bytes.StartsWith("Octave-1-"u8);

    public static bool Recognizes(ReadOnlySpan<byte> text)
    {
        var start = text.TrimStart(" \t\r\n"u8);
        var opening = Encoding.UTF8.GetString(start[..Math.Min(start.Length, 1 << 16)]);

        // A case may begin with a remark in MATLAB's style, and should then get the case reader's message.
        return IsBinary(text) || opening is ['%', ..] && !opening.Contains("\"formatVersion\"", StringComparison.Ordinal)
            || opening is not ['{' or '/', ..] && Opening().IsMatch(opening);
    }

    public static MatlabScript Read(ReadOnlySpan<byte> utf8, string? fileName)
    {
        if (IsBinary(utf8))
        {
            throw new CaseFormatException($"This is a binary MAT-file. {SaveAsData}", fileName);
        }

        var script = new MatlabScript(Of(utf8, fileName));
        while (script.tokens.Next() != End)
        {
            script.ReadStatement();
        }

        return script;
    }

    [GeneratedRegex(@"(^|[\r\n])[ \t]*(function[ \t]|(\w+\.)?(version|baseMVA|bus)[ \t]*=)", RegexOptions.NonBacktracking)]
    private static partial Regex Opening();

    [GeneratedRegex(@"^[A-Za-z]\w{0,62}(\.[A-Za-z]\w{0,62}){0,8}$")]
    private static partial Regex Identifier();

    private void ReadStatement()
    {
        if (tokens.Kind is LineEnd or ';' or ',' || tokens.Text is "end" or "endfunction" or "return" or "define_constants")
        {
            return;
        }

        if (tokens.Text is "function" && FunctionName is null && Fields.Count == 0)
        {
            while (tokens.Next() is not (LineEnd or End or ';'))
            {
                FunctionName = tokens.Kind == Word && tokens.Text[0] is not ('(' or ')')
                    ? tokens.Text.ToString().Split('(')[0]
                    : FunctionName;
            }

            return;
        }

        var table = new MatlabTable(tokens.Text.ToString(), tokens.Line);
        if (!Identifier().IsMatch(table.Name) || tokens.Next() != '=')
        {
            throw Code(table.Name);
        }

        ReadValue(table);
        if (tokens.Next() is not (LineEnd or End or ';' or ','))
        {
            throw Code(table.Name);
        }

        var field = table.Name[(table.Name.IndexOf('.', StringComparison.Ordinal) + 1)..];
        if (!Fields.TryAdd(field, table))
        {
            throw tokens.Error(table.Name, $"This is given twice, on lines {Fields[field].Line} and {table.Line}. Keep one.");
        }

        Limit(table, Fields.Count, MaxFields, "fields");
    }

    private void ReadValue(MatlabTable table)
    {
        switch (tokens.Next())
        {
            case '[' or '{':
                ReadRows(table, tokens.Kind == '[' ? ']' : '}');
                break;
            case Quoted:
                table.Texts.Add(tokens.Unquoted);
                break;
            default:
                table.Rows.Add(new MatlabRow(table.Name, 1, tokens.Line, [Number() ?? throw Code(table.Name)]));
                break;
        }
    }

    private void ReadRows(MatlabTable table, char closing)
    {
        List<double> row = [];
        var (line, texts, commas, commasInDigits) = (0, 0, 0, 0);
        while (true)
        {
            var kind = tokens.Next();
            Limit(table, ++values, MaxValues, "values and separators");
            if (kind == Word)
            {
                line = row.Count == 0 ? tokens.Line : line;
                row.Add(Number() ?? throw tokens.Error(
                    $"{table.Name}({table.Rows.Count + 1}, {row.Count + 1})",
                    $"Expected a number or the closing {closing}, but found {Wording.Quote(tokens.Text.ToString())}. "
                    + "Formulas are not run."));
            }
            else if (kind == Quoted && closing == '}')
            {
                table.Texts.AddRange(texts++ == 0 ? [tokens.Unquoted] : []);
            }
            else if (kind == ',')
            {
                (commas, commasInDigits) = (commas + 1, commasInDigits + (tokens.IsCommaInDigits ? 1 : 0));
            }
            else if (kind is LineEnd or ';' || kind == closing)
            {
                // To MATLAB "0,5" is two columns, which would move all that follow.
                if (commasInDigits > 0 && commas < row.Count - 1)
                {
                    throw tokens.Error(
                        $"{table.Name}({table.Rows.Count + 1}, :)", "Numbers take a decimal point and no comma inside.");
                }

                table.Rows.AddRange(row.Count > 0 ? [new MatlabRow(table.Name, table.Rows.Count + 1, line, [.. row])] : []);
                Limit(table, table.Rows.Count + table.Texts.Count, MaxRows, "rows in a table");
                row.Clear();
                (texts, commas, commasInDigits) = (0, 0, 0);
                if (kind == closing)
                {
                    return;
                }
            }
            else
            {
                var found = kind == End ? "the end of the file" : Wording.Quote(tokens.Text.ToString());
                throw tokens.Error(
                    table.Name, $"Expected numbers, or the {closing} that closes line {table.Line}, but found {found}.");
            }
        }
    }

    private double? Number() => tokens.Text switch
    {
        "Inf" or "inf" or "+Inf" => double.PositiveInfinity,
        "-Inf" or "-inf" => double.NegativeInfinity,
        var text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null,
    };

    private void Limit(MatlabTable table, int count, int most, string what)
    {
        if (count > most)
        {
            throw tokens.Error(table.Name, $"The file has more than the limit of {Wording.Count(most)} {what}.");
        }
    }

    private CaseFormatException Code(string start) => tokens.Error(
        Wording.Quote(start),
        $"Expected a name, '=' and a number, a text or a table. Other MATLAB code is not run. {SaveAsData}");
}
