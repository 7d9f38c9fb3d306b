namespace Htuc.Modeling.IO;

/// <summary>How a MATPOWER case becomes a network or a model. The defaults give MATPOWER's DC optimal power flow.</summary>
public sealed record MatpowerOptions
{
    /// <summary>The model's periods: by default, an hour for each entry of <see cref="LoadProfile"/>.</summary>
    public Horizon? Horizon { get; init; }

    /// <summary>The factor on every bus's demand Pd in each period, by default 1. Shunts (Gs) are not scaled.</summary>
    public Series LoadProfile { get; init; } = 1;

    /// <summary>
    /// The cost of each MWh not served, at every bus with load. Null, the default, means that it must be served.
    /// </summary>
    public double? DeficitCostPerMwh { get; init; }

    /// <summary>
    /// Whether every generator in service stays on, as it does by default. Otherwise they begin on and may stop.
    /// </summary>
    public bool MustRun { get; init; } = true;

    /// <summary>How far each unit's chords may lie above its quadratic cost. By default there are 16 of them.</summary>
    public double? QuadraticCostErrorPerHour { get; init; }

    internal void Check()
    {
        if (LoadProfile.Length is 0 or > Limits.Periods || !LoadProfile.All(double.IsFinite))
        {
            throw new ArgumentException($"The load profile needs from 1 to {Wording.Count(Limits.Periods)} finite factors.");
        }

        if (Horizon is { } horizon && LoadProfile.Length is { } length && length != horizon.Periods)
        {
            throw new ArgumentException($"The load profile has {length} factors, but the horizon has {horizon.Periods} periods.");
        }

        if (DeficitCostPerMwh is not (null or >= 0 and <= Limits.CostPerMwh) || QuadraticCostErrorPerHour is not (null or > 0))
        {
            throw new ArgumentException("The deficit cost must lie from 0 to 1e9, and the error of quadratic costs above 0.");
        }
    }
}
