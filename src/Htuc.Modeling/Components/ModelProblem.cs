namespace Htuc.Modeling;

/// <summary>One thing that is wrong with a model.</summary>
/// <param name="Component">What it is wrong with, such as "thermal unit 'coal'".</param>
/// <param name="Field">The property, such as "Reservoir.InitialHm3". Indices in it count from 0.</param>
/// <param name="Value">What was found.</param>
/// <param name="Expected">What would be right.</param>
public sealed record ModelProblem(string Component, string Field, string Value, string Expected)
{
    /// <summary>The object that has the field, from which a file's reader finds the place in the file.</summary>
    internal object? Owner { get; init; }

    internal Field Place { get; init; }

    /// <summary>The problem as a sentence.</summary>
    public override string ToString() => $"{Component}: {Field} is {Value}; expected {Expected}.";
}
