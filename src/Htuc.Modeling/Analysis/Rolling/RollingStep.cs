namespace Htuc.Modeling.Analysis;

/// <summary>One solve of a <see cref="RollingHorizon"/>.</summary>
public sealed record RollingStep
{
    internal RollingStep(int firstPeriod, SolveResult plan, SolveResult outcome) =>
        (FirstPeriod, Plan, Outcome) = (firstPeriod, plan, outcome);

    /// <summary>The period of the long model, counted from 0, that is period 0 of both results.</summary>
    public int FirstPeriod { get; }

    /// <summary>The solve of the step and its look-ahead, over the model's scenarios.</summary>
    public SolveResult Plan { get; }

    /// <summary>
    /// The plan's commitment dispatched for what came true. It is the plan itself if that knew it, or has no schedule.
    /// </summary>
    public SolveResult Outcome { get; }
}
