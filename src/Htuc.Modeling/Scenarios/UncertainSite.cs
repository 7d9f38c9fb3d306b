namespace Htuc.Modeling;

/// <summary>One uncertain series of a <see cref="ScenarioGenerator"/>.</summary>
public sealed class UncertainSite
{
    internal UncertainSite(Component component, Autoregression process) => (Component, Process) = (component, process);

    /// <summary>The wind farm whose power, the bus whose load, or the hydro plant whose inflow is drawn.</summary>
    public Component Component { get; }

    /// <summary>How it is drawn.</summary>
    public Autoregression Process { get; }
}
