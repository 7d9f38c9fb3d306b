namespace Htuc.Modeling.Analysis;

/// <summary>One plant's part of a <see cref="PhysicsAudit"/>.</summary>
public sealed record PlantAudit : NamedResult
{
    internal PlantAudit(string name, IReadOnlyList<PeriodAudit> periods, AuditTotals total)
        : base(name) => (Periods, Total) = (periods, total);

    /// <summary>Every period of the first scenario, then of the second, and so on.</summary>
    public IReadOnlyList<PeriodAudit> Periods { get; }

    /// <summary>The figures over all of them.</summary>
    public AuditTotals Total { get; }
}
