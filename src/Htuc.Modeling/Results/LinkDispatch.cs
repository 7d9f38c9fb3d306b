namespace Htuc.Modeling;

/// <summary>The flow on a DC link in one scenario, by period.</summary>
public sealed record LinkDispatch : NamedResult
{
    internal LinkDispatch(string name)
        : base(name)
    {
    }

    /// <summary>The flow, positive in the direction from the link's first bus to its second.</summary>
    public IReadOnlyList<double> FlowMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
