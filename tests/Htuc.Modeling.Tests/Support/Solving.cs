using Htuc.Modeling.Analysis;

namespace Htuc.Modeling.Tests.Support;

/// <summary>Puts the solves of the tests through the validator.</summary>
internal static class Solving
{
    public static SolveResult SolveChecked(this HtucModel model, SolveOptions options = null) =>
        model.Solve(options).CheckedAgainst(model);

    /// <summary>Fails the test if the result has a schedule and the validator finds anything wrong with it.</summary>
    public static SolveResult CheckedAgainst(this SolveResult result, HtucModel model)
    {
        var violations = result.HasSchedule ? ScheduleValidator.Validate(model, result) : [];
        Assert.True(violations.Count == 0, string.Join('\n', violations.Take(20).Select(found => $"{found.Rule}: {found}")));
        return result;
    }
}
