using Htuc.Modeling.Decomposition;
using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Decomposition;

public class CutThinningTests
{
    [Fact]
    public void A_dropped_slope_gives_way_to_its_least_effect()
    {
        // Two states and two starts, each from 0 to 1.
        var layout = new FirstStageLayout(Day(2, Cheap(Town(50))).Build().Formulate().Program, countsLast: false);

        var thinned = new Cut(100, [1, -2, 50, -4]).Thin(layout, budget: 5);

        Assert.Equal([0, 0, 50, -4], thinned.Gradient.ToArray());
        Assert.Equal(100 - 2, thinned.Constant);
    }
}
