namespace Htuc.Modeling;

/// <summary>The state of a unit when the horizon begins.</summary>
/// <param name="IsOn">Whether the unit is running.</param>
/// <param name="Duration">How long it has been so. Builders shorten anything longer to <see cref="LongEnough"/>.</param>
public readonly record struct UnitState(bool IsOn, TimeSpan Duration)
{
    /// <summary>A hundred years: no minimum time is longer, and sums with it cannot overflow.</summary>
    public static TimeSpan LongEnough { get; } = TimeSpan.FromDays(36_500);

    /// <summary>Running for <paramref name="duration"/>, by default for long enough to stop at once.</summary>
    public static UnitState On(TimeSpan? duration = null) => new(true, duration ?? LongEnough);

    /// <summary>Idle for <paramref name="duration"/>, by default for long enough to start at once.</summary>
    public static UnitState Off(TimeSpan? duration = null) => new(false, duration ?? LongEnough);

    internal UnitState Capped() => Duration > LongEnough ? this with { Duration = LongEnough } : this;
}
