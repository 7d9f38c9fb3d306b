namespace Htuc.Modeling;

/// <summary>When a thermal unit runs, or a plant's equivalent unit, which bears the name of its bus.</summary>
public sealed record UnitCommitment : NamedResult
{
    internal UnitCommitment(string name, IReadOnlyList<bool> isOn)
        : base(name) => IsOn = ValueList.Of(isOn);

    /// <summary>Whether it runs, by period.</summary>
    public IReadOnlyList<bool> IsOn { get; }
}
