namespace Htuc.Modeling.Algebra;

/// <summary>When a variable takes its value.</summary>
public enum VariableKind
{
    /// <summary>Decided before the scenario is known.</summary>
    FirstStage,

    /// <summary>Decided in each scenario.</summary>
    SecondStage,

    /// <summary>Not decided: each scenario gives its value.</summary>
    Uncertain,
}
