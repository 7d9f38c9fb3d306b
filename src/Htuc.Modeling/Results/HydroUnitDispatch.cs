namespace Htuc.Modeling;

/// <summary>What one hydro unit does in one scenario, by period.</summary>
public sealed record HydroUnitDispatch
{
    internal HydroUnitDispatch()
    {
    }

    /// <summary>The flow that it turbines; 0 while it is off.</summary>
    public IReadOnlyList<double> FlowM3PerS { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>Its power; 0 while it is off.</summary>
    public IReadOnlyList<double> PowerMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
