using Htuc.Modeling.Analysis;

namespace Htuc.Modeling.Tests.Docs;

public sealed class ValidationSnippets
{
    [Fact]
    public void Finding_the_worst_violation_of_a_rule()
    {
        var model = HandSchedule.Model();
        var result = HandSchedule.Result(model);
        result.Dispatches[0].ThermalUnits[0].PowerMw.Spoil(1, 73);

        #region Validate
        var violations = ScheduleValidator.Validate(model, result);
        var worstRamp = violations.Where(found => found.Rule == "ramp_up").MaxBy(found => found.Amount);
        #endregion

        Assert.Equal(3, worstRamp.Amount);
    }
}
