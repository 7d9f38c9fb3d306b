namespace Htuc.Modeling;

/// <summary>What a wind farm does in one scenario, by period.</summary>
public sealed record WindDispatch : NamedResult
{
    internal WindDispatch(string name)
        : base(name)
    {
    }

    /// <summary>The power taken.</summary>
    public IReadOnlyList<double> PowerMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;

    /// <summary>The power available and not taken.</summary>
    public IReadOnlyList<double> CurtailedMw { get; internal init => field = ValueList.Of(value); } = ValueList.None;
}
