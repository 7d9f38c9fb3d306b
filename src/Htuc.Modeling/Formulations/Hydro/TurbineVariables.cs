using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>The flow and power of a plant's units that are scheduled together. Lists are by period, from 0.</summary>
public abstract class TurbineVariables
{
    private protected TurbineVariables(Draft draft, string name, IReadOnlyList<UnitGroup> groups)
    {
        (Draft, Name, Bus) = (draft, name, groups[0].Bus);
        FlowM3PerS =
            draft.ByPeriod(t => draft.Second.AddVariable("flow", this, t, 0, groups.Sum(g => g.Count * g.MaxFlowM3PerS)));
        PowerMw = draft.ByPeriod(t => draft.Second.AddVariable("power", this, t, 0, groups.Sum(g => g.Count * g.MaxPowerMw)));
    }

    /// <summary>The planes and loss lines of one real unit of a group, or of an equivalent unit.</summary>
    public abstract PiecewiseHpf Piecewise { get; }

    /// <summary>The flow of these units together.</summary>
    public IReadOnlyList<Variable> FlowM3PerS { get; }

    /// <summary>The power of these units together.</summary>
    public IReadOnlyList<Variable> PowerMw { get; }

    internal Bus Bus { get; }

    private protected Draft Draft { get; }

    private string Name { get; }

    /// <summary>The plant's name, and the group's or the bus's where the plant has several.</summary>
    public sealed override string ToString() => Name;

    /// <summary>The most power that the running units are rated for.</summary>
    internal abstract LinearExpression CapacityMw(int t);
}
