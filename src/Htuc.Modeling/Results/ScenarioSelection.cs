namespace Htuc.Modeling;

/// <summary>Which scenarios of a case a result is for.</summary>
public enum ScenarioSelection
{
    /// <summary>All those of positive probability.</summary>
    All,

    /// <summary>None: the components' own series were solved.</summary>
    Forecast,

    /// <summary>The one that the result names, taken as certain.</summary>
    One,
}
