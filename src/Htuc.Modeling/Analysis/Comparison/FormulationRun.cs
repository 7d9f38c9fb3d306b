namespace Htuc.Modeling.Analysis;

/// <summary>One row of a <see cref="FormulationComparison"/>.</summary>
public sealed record FormulationRun
{
    internal FormulationRun(HpfFormulation formulation, SolveResult result, PhysicsAudit? audit) =>
        (Formulation, Result, Audit) = (formulation, result, audit);

    /// <summary>The formulation of every plant.</summary>
    public HpfFormulation Formulation { get; }

    /// <summary>The cost, the bound and the time, with the model's size in its statistics.</summary>
    public SolveResult Result { get; }

    /// <summary>The schedule against the nonlinear physics; null without a schedule.</summary>
    public PhysicsAudit? Audit { get; }
}
