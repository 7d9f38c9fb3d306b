namespace Htuc.Modeling.Tests.Optima;

/// <summary>Solves a model by both methods, on tight and on printed rows, and holds each result to a known optimum.</summary>
internal static class EveryWay
{
    /// <summary>The iteration limit turns a search that stalls into a failure.</summary>
    public static SolveOptions Exact { get; } = new() { Gap = 0, AbsoluteGap = 1e-4, Threads = 1, IterationLimit = 10_000 };

    public static IReadOnlyList<SolveOptions> Options { get; } =
    [
        Exact with { Method = SolveMethod.Extensive }, Exact with { Method = SolveMethod.Extensive, AsPrinted = true },
        Exact with { Method = SolveMethod.Benders }, Exact with { Method = SolveMethod.Benders, AsPrinted = true },
    ];

    public static void Costs(this HtucModelBuilder builder, double optimum, Action<SolveResult> check = null)
    {
        var model = builder.Build();
        foreach (var options in Options)
        {
            var result = model.Reaches(optimum, options);
            check?.Invoke(result);
        }
    }

    /// <summary>A null optimum means that the model is infeasible.</summary>
    public static SolveResult Reaches(this HtucModel model, double? optimum, SolveOptions options, double tolerance = 1e-3)
    {
        var result = model.SolveChecked(options);
        var story = $"{options.Method}{(options.AsPrinted ? " as printed" : "")}, {model.Formulation}: expected {optimum}, "
            + $"got {result.Status} at {result.Objective} with the bound {result.LowerBound}. "
            + string.Join(' ', result.Warnings);
        Assert.True(result.Status == (optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal), story);
        Assert.True(optimum is null || Math.Abs(result.Objective.Value - optimum.Value) <= tolerance, story);
        Assert.False(result.LowerBound > optimum + tolerance, story);
        Assert.False(
            result.History.Any(step => step.LowerBound > optimum + tolerance || step.UpperBound < optimum - tolerance),
            $"A bound on the way was false. {story}");
        return result;
    }

    public static void AreNear(this IEnumerable<double> actual, params double[] expected) =>
        Assert.Equal(expected, actual, (left, right) => Math.Abs(left - right) < 1e-5);
}
