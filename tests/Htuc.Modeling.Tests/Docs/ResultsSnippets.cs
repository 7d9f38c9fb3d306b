using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Docs;

public sealed class ResultsSnippets
{
    [Fact]
    public void Reading_a_schedule()
    {
        var model = CaseFile.Read(Repository.Case("small-0")).ToBuilder()
            .WithFormulation(HpfFormulation.PlantContinuous).Build();

        #region Reading
        var result = model.Solve();
        var coal = model.ThermalUnits[0];
        var isOn = result.Commitment![coal].IsOn;                       // the same in every scenario
        var powerMw = result.Dispatch(model.Scenarios[0])[coal].PowerMw;
        var meanMw = result.Expected(dispatch => dispatch[coal].PowerMw);
        var price = result.ExpectedPricePerMwh(coal.Bus);
        #endregion

        result.CheckedAgainst(model);
        Assert.Equal(isOn, powerMw.Select(mw => mw > 1e-3));
        Assert.Equal(isOn, meanMw.Select(mw => mw > 1e-3));
        Assert.Equal(model.Horizon.Periods, price.Count);
    }

    [Fact]
    public void Saving_a_result()
    {
        using var scratch = new Scratch();
        var (result, path) = (HandSchedule.Result(HandSchedule.Model()), scratch["result.json"]);

        #region Files
        ResultFile.Write(result, path);
        var again = ResultFile.Read(path);
        #endregion

        Assert.Equal(result.Objective, again.Objective);
    }
}
