namespace Htuc.Modeling;

/// <summary>The formulation under which a hydro plant was scheduled.</summary>
public sealed record PlantFormulation : NamedResult
{
    internal PlantFormulation(string name, string formulation, HydroDetail detail)
        : base(name) => (Formulation, Detail) = (formulation, detail);

    /// <summary>The <see cref="HpfFormulation.Name"/>.</summary>
    public string Formulation { get; internal init; }

    /// <summary>Whether the result has the plant's real units, or its equivalent units with or without a state.</summary>
    public HydroDetail Detail { get; internal init; }
}
