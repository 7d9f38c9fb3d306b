namespace Htuc.Modeling;

/// <summary>A part of a result, tied by name to a component or a scenario of the model.</summary>
public abstract record NamedResult
{
    private protected NamedResult(string name) => Name = name;

    /// <summary>The name of the component or scenario.</summary>
    public string Name { get; internal init; }
}
