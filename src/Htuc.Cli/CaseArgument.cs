using System.CommandLine;
using Htuc.Modeling;
using Htuc.Modeling.IO;

namespace Htuc.Cli;

/// <summary>The CASE that commands take.</summary>
internal sealed class CaseArgument : Argument<string>
{
    public CaseArgument()
        : base("CASE") => Description = "The case, in any format that htuc reads. Its content tells which.";

    public CsvInputs Tables { get; } = new();

    /// <summary>The files that are read, which no output may replace.</summary>
    public IEnumerable<string?> Paths(ParseResult parsed) => Tables.Paths(parsed).Prepend(parsed.GetValue(this));

    public HtucModel Read(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(this);
        return path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)
            ? throw new UsageException($"There is no option '{path}'.")
            : Tables.Apply(CaseFile.Read(path), parsed);
    }
}
