namespace Htuc.Modeling.IO;

/// <summary>A file's content is wrong. It lists all the problems that could be found, not just the first.</summary>
public sealed class CaseFormatException : FormatException
{
    /// <summary>Reports problems in a file, which may have no name.</summary>
    public CaseFormatException(IEnumerable<CaseProblem> problems, string? fileName = null) =>
        (Problems, FileName) = (Lists.Copy(problems), fileName);

    internal CaseFormatException(string cause, string? fileName)
        : this([new CaseProblem("$", null, cause)], fileName)
    {
    }

    /// <summary>What is wrong.</summary>
    public IReadOnlyList<CaseProblem> Problems { get; }

    /// <summary>The file's path, or null if it came from a stream or a string.</summary>
    public string? FileName { get; }

    /// <summary>The first 50 problems, one on each line.</summary>
    public override string Message => Wording.List(FileName is null ? "The input" : $"'{FileName}'", Problems);
}
