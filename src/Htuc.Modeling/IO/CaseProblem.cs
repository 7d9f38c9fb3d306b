namespace Htuc.Modeling.IO;

/// <summary>One thing that is wrong with a file.</summary>
/// <param name="Path">
/// The JSON path, such as "$.thermalUnits[2].maxPower", with indices from 0; or a table's cell, such as "B7". It is "$" for the
/// whole file.
/// </param>
/// <param name="Line">The line, counted from 1, where it is known.</param>
/// <param name="Cause">What is wrong, and what would be right.</param>
public sealed record CaseProblem(string Path, int? Line, string Cause)
{
    /// <summary>The place and the cause, as one line.</summary>
    public override string ToString() => (Path, Line) switch
    {
        ("$", null) => Cause,
        ("$", _) => $"Line {Line}: {Cause}",
        (_, null) => $"{Path}: {Cause}",
        _ => $"{Path} (line {Line}): {Cause}",
    };
}
