namespace Htuc.Modeling.IO;

/// <summary>A value in a MATLAB file: rows of numbers, or texts. One number is a table of one row.</summary>
/// <param name="Name">As the file writes it, such as "mpc.bus".</param>
/// <param name="Line">Where it begins.</param>
internal sealed record MatlabTable(string Name, int Line)
{
    public List<MatlabRow> Rows { get; } = [];

    /// <summary>The first text of each row that has one.</summary>
    public List<string> Texts { get; } = [];

    public CaseProblem Problem(string cause) => new(Name, Line, cause);
}

/// <summary>A row of numbers. Rows and columns count from 1, as they do in MATLAB and in MATPOWER's manual.</summary>
internal sealed class MatlabRow(string table, int number, int line, double[] values)
{
    public int Number => number;

    public int Columns => values.Length;

    /// <summary>A column's value; 0 beyond the end of the row.</summary>
    public double this[int column] => column <= values.Length ? values[column - 1] : 0;

    public CaseProblem Problem(string cause, int? column = null) =>
        new($"{table}({number}, {(object?)column ?? ":"})", line, cause);
}
