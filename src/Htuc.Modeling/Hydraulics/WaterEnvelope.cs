namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// Ranges that hold one reservoir's volume and outflow in every feasible schedule, from interval arithmetic on the water
/// balance, Sousa (3.11). Water is in hm³ throughout. Ranges of running totals are kept beside those of single periods: a plant
/// may be able to release all it has in any one period, but not in each.
/// </summary>
internal sealed class WaterEnvelope
{
    private const double RoundingHm3 = 1e-8;

    // Index 0 is the start of the horizon, and index t + 1 the end of period t.
    private readonly Interval[] volume;
    private readonly Interval[] released;
    private readonly Interval[] outflow;

    /// <summary>Narrows a reservoir's own limits as far as the water that it receives allows.</summary>
    /// <param name="reservoir">Gives the limits on volume.</param>
    /// <param name="inflow">What enters in each period, arrivals included.</param>
    /// <param name="received">What has entered by the end of each period.</param>
    /// <param name="outflowLimits">What may leave in each period; the upper ends may be infinite.</param>
    public WaterEnvelope(Reservoir reservoir, Interval[] inflow, Interval[] received, Interval[] outflowLimits)
    {
        var limits = new Interval(reservoir.MinHm3, reservoir.MaxHm3);
        volume = [Interval.Point(reservoir.InitialHm3), .. inflow.Select(_ => limits)];
        released = [default, .. inflow.Select(_ => new Interval(0, double.PositiveInfinity))];
        outflow = [.. outflowLimits];
        volume[^1] = limits with { Min = Math.Max(limits.Min, reservoir.MinFinalHm3 ?? limits.Min) };

        // Forwards from the initial volume, back from the final target, and forwards again with what that taught.
        var periods = Enumerable.Range(0, inflow.Length).ToArray();
        foreach (var t in (int[])[.. periods, .. Enumerable.Reverse(periods), .. periods])
        {
            Narrow(t, inflow[t], received[t]);
        }

        if (IsEmpty)
        {
            // No schedule exists. The plain limits leave it to the solver to say so, and to say where.
            foreach (var t in periods)
            {
                var most = Math.Max(outflowLimits[t].Min, Math.Max(limits.Max, volume[0].Max) - limits.Min + inflow[t].Max);
                volume[t + 1] = limits;
                outflow[t] = new Interval(0, Math.Min(most, outflowLimits[t].Max));
                released[t + 1] = released[t] + outflow[t];
            }
        }
    }

    private bool IsEmpty { get; set; }

    /// <summary>The volume at the end of a period.</summary>
    public Interval Volume(int t) => volume[t + 1];

    /// <summary>What is turbined and spilled in a period.</summary>
    public Interval Outflow(int t) => outflow[t];

    /// <summary>What has been turbined and spilled by the end of a period.</summary>
    public Interval Released(int t) => released[t + 1];

    private void Narrow(int t, Interval inflow, Interval received)
    {
        var supply = volume[0] + received;
        Narrow(ref volume[t + 1], volume[t] + inflow - outflow[t]);
        Narrow(ref released[t + 1], released[t] + outflow[t]);
        Narrow(ref released[t + 1], supply - volume[t + 1]);
        Narrow(ref volume[t + 1], supply - released[t + 1]);
        Narrow(ref outflow[t], volume[t] + inflow - volume[t + 1]);
        Narrow(ref outflow[t], released[t + 1] - released[t]);
        if (t > 0)
        {
            Narrow(ref volume[t], volume[t + 1] - inflow + outflow[t]);
            Narrow(ref released[t], released[t + 1] - outflow[t]);
        }
    }

    // The margin stops rounding errors from ratcheting a range shut, and from cutting off a schedule at its very edge.
    private void Narrow(ref Interval range, Interval implied)
    {
        range = range.Within(implied + new Interval(-RoundingHm3, RoundingHm3));
        IsEmpty |= !(range.Width >= 0);
    }
}
