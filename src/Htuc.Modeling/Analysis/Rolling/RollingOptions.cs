namespace Htuc.Modeling.Analysis;

/// <summary>How a <see cref="RollingHorizon"/> moves through a long model.</summary>
public sealed record RollingOptions
{
    /// <summary>The time that each solve decides, a whole number of periods; by default a day.</summary>
    public TimeSpan Step { get; init; } = TimeSpan.FromDays(1);

    /// <summary>
    /// The time after the step that each solve also plans for, and the next one decides afresh; by default none.
    /// </summary>
    public TimeSpan LookAhead { get; init; }

    /// <summary>
    /// What comes true over the whole horizon: one of the model's scenarios or another. By default the forecast.
    /// </summary>
    public Scenario? Actual { get; init; }

    /// <summary>For every solve; a time limit holds for each.</summary>
    public SolveOptions? Solve { get; init; }
}
