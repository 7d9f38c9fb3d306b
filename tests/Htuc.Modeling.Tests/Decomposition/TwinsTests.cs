using Htuc.Modeling.Decomposition;
using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Decomposition;

public sealed class TwinsTests
{
    private static readonly Bus Fifty = Town(50);

    private static readonly HydroPlant Plant = Lake(Fifty).WithUnits(4, Turbine(40), group =>
        group.WithInitialUnits(UnitState.Off(), UnitState.On(), UnitState.Off(), UnitState.Off())).Build();

    private static HtucModelBuilder ByUnit => Day(2, Dear(Fifty)).Add(Plant).WithFormulation(HpfFormulation.SummedPlanes);

    [Fact]
    public void Units_are_twins_until_their_past_or_a_branch_sets_them_apart()
    {
        Assert.Equal(["lake#3", "lake#4"], TwinsOfFirstUnit(ByUnit));
        Assert.Equal(["lake#4"], TwinsOfFirstUnit(ByUnit, started: "lake#3"));
        Assert.Empty(TwinsOfFirstUnit(ByUnit, started: "lake#1"));
    }

    [Fact]
    public void A_rule_may_set_any_unit_apart() => Assert.Empty(TwinsOfFirstUnit(ByUnit.AddRule(m => m.FirstStage.AddCost(1))));

    private static List<string> TwinsOfFirstUnit(HtucModelBuilder builder, string started = null)
    {
        var program = builder.Build().Formulate().Program;
        int Place(string unit, int period) =>
            Array.FindIndex(program.First, v => v.IsInteger && unit.Equals(v.Label.Owner) && v.Label.Period == period);
        var box = Box.Of(new FirstStageLayout(program, countsLast: true));
        if (started is not null)
        {
            box.Fix(Place(started, 0), 1);
        }

        var twins = new Twins(program).Of(Place("lake#1", 1), box).Select(place => program.First[place].Label).ToList();
        Assert.All(twins, twin => Assert.Equal(1, twin.Period));
        return twins.ConvertAll(twin => (string)twin.Owner);
    }
}
