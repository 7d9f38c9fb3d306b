using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Tests.Optima;

public class RandomSystemTests
{
    private static readonly string[] ByUnit = ["count", "df1", "df2", "df3"];

    public static TheoryData<int> Seeds() => RandomSystem.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_method_reaches_the_optimum_of_the_reference_model(int seed)
    {
        var (model, random) = (RandomSystem.Of(seed), new Random(seed));
        var optimum = ReferenceModel.OptimumOf(model);
        TestContext.Current.TestOutputHelper.WriteLine(optimum is null ? "infeasible" : $"optimum {optimum}");
        var tolerance = 0.01 + 1e-6 * Math.Abs(optimum ?? 0);
        model.Reaches(optimum, EveryWay.Exact with { Method = SolveMethod.Extensive }, tolerance);
        model.Reaches(optimum, EveryWay.Exact with { Method = SolveMethod.Benders }, tolerance);

        // The other ways take turns. Benders as printed solves a master in every round, so it gets the short horizons.
        var method = seed % 2 == 0 && model.Horizon.Periods <= 3 ? SolveMethod.Benders : SolveMethod.Extensive;
        var other = seed / 2 % 2 == 0 ? EveryWay.Exact with { Method = method, AsPrinted = true } : Unusual(method, random);
        var formulation = model.Formulation.Detail == HydroDetail.Units
            ? HpfFormulation.FromName(ByUnit[random.Next(ByUnit.Length)])
            : model.Formulation;
        model.ToBuilder().WithFormulation(formulation).Build().Reaches(optimum, other, tolerance);
    }

    private static SolveOptions Unusual(SolveMethod method, Random random) => EveryWay.Exact with
    {
        Method = method,
        Techniques = Techniques.Names.Where(_ => random.Next(3) == 0).Aggregate(new Techniques(), (on, name) => on.Without(name)),
        Stabilization = Stabilization.FromName(Stabilization.Names[random.Next(Stabilization.Names.Count)]),
        CutGroups = random.Next(1, 4),
        Threads = random.Next(1, 3),
    };
}
