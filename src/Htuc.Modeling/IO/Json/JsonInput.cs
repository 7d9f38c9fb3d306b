using System.Runtime.InteropServices;
using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>
/// A JSON file as people save it, with comments and trailing commas, and the problems found in it so far. Reading a value never
/// throws: it notes the problem and goes on, and <see cref="ThrowIfWrong"/> reports them all.
/// </summary>
internal sealed class JsonInput : IDisposable
{
    /// <summary>Reading stops at this many problems, so that a huge wrong file is refused quickly.</summary>
    public const int MaxProblems = 1_000;

    private readonly ReadOnlyMemory<byte> json;
    private readonly JsonDocument document;
    private readonly string? fileName;
    private readonly List<(int Offset, string Path, string Cause)> problems = [];
    private readonly HashSet<string> wrongPaths = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="utf8">From <see cref="InputText.ToUtf8"/>. Its line ends may be changed in place.</param>
    /// <param name="fileName">For messages.</param>
    /// <param name="maxValues">The most numbers, texts, lists and objects.</param>
    /// <exception cref="CaseFormatException">The syntax is wrong, or the file is beyond the limits.</exception>
    public JsonInput(Memory<byte> utf8, string? fileName, int maxValues = JsonSyntax.MaxValues)
    {
        InputText.EndLinesWithLf(utf8.Span);
        if (JsonSyntax.FirstProblem(utf8.Span, maxValues) is { } problem)
        {
            throw new CaseFormatException([problem], fileName);
        }

        (json, this.fileName) = (utf8, fileName);
        document = JsonDocument.Parse(utf8, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        Root = new JsonPlace(this, document.RootElement);
    }

    public JsonPlace Root { get; }

    public bool HasProblems => problems.Count > 0;

    public void Report(JsonPlace place, string cause)
    {
        json.Span.Overlaps(JsonMarshal.GetRawUtf8Value(place.NearestElement), out var offset);
        problems.Add((offset, place.Path, cause));
        wrongPaths.Add(place.Path);
        if (problems.Count == MaxProblems)
        {
            ThrowIfWrong();
        }
    }

    public bool HasProblemAt(JsonPlace place) => wrongPaths.Contains(place.Path);

    /// <exception cref="CaseFormatException">Lists the problems in the order of the file.</exception>
    public void ThrowIfWrong()
    {
        if (!HasProblems)
        {
            return;
        }

        List<CaseProblem> problems = [];
        var (line, counted) = (1, 0);
        foreach (var (offset, path, cause) in this.problems.OrderBy(problem => problem.Offset))
        {
            (line, counted) = (line + json.Span[counted..offset].Count((byte)'\n'), offset);
            problems.Add(new CaseProblem(path, line, cause));
        }

        throw new CaseFormatException(problems, fileName);
    }

    public void Dispose() => document.Dispose();
}
