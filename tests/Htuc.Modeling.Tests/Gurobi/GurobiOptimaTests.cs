using Htuc.Modeling.Gurobi;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Gurobi;

/// <summary>Whole solves on Gurobi's binding, against the independently computed optima of the small cases.</summary>
public abstract class GurobiOptima
{
    protected abstract Solver Solver { get; }

    /// <summary>The quick optima by each method; with HTUC_FULL=1, all of them.</summary>
    public static TheoryData<string, string, SolveMethod> Optima =>
    [
        .. from name in ReferenceOptima.Cases
           from variant in ReferenceOptima.Variants
           where ReferenceOptima.RunsEverything || variant is "DF4" or "DF5" or "SF3"
               || (name == "small-1" && variant is "DCOUNT" or "SF2")
           from method in variant[0] == 'S' ? [SolveMethod.Extensive, SolveMethod.Benders] : new[] { SolveMethod.Extensive }
           select (name, variant, method),
    ];

    [Theory]
    [MemberData(nameof(Optima))]
    public void The_small_optima_are_met(string name, string variant, SolveMethod method) =>
        ReferenceOptima.AssertReached(name, variant, ReferenceOptima.Exact with { Method = method, Solver = Solver });
}

public sealed class GurobiDoubleOptimaTests : GurobiOptima
{
    protected override Solver Solver { get; } = new GurobiSolver { LibraryPath = GurobiDouble.Library() };
}

public sealed class InstalledGurobiOptimaTests : GurobiOptima
{
    protected override Solver Solver { get; } = InstalledGurobiContractTests.Installed();
}
