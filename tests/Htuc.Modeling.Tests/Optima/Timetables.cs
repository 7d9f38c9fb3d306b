namespace Htuc.Modeling.Tests.Optima;

/// <summary>Every legal sequence of one unit's states, enumerated and priced, with a binary to choose each.</summary>
internal sealed class Timetables
{
    private readonly List<(bool[] States, Sum Chosen)> choices = [];

    /// <summary>
    /// The price takes the states and each switch with the hours held before it, and is null for what is illegal.
    /// </summary>
    public Timetables(
        PlainProgram program, Horizon horizon, UnitState initial, TimeSpan up, TimeSpan down,
        Func<bool[], List<(int Period, bool IsStart, double HeldHours)>, double?> price)
    {
        for (var bits = 0; bits < 1 << horizon.Periods; bits++)
        {
            bool[] states = [initial.IsOn, .. Enumerable.Range(0, horizon.Periods).Select(t => (bits >> t & 1) == 1)];
            List<(int Period, bool IsStart, double HeldHours)> switches = [];
            var since = -initial.Duration.TotalHours;
            foreach (var t in Enumerable.Range(0, horizon.Periods).Where(t => states[t] != states[t + 1]))
            {
                switches.Add((t, states[t + 1], t * horizon.PeriodHours - since));
                since = t * horizon.PeriodHours;
            }

            if (switches.All(change => change.HeldHours >= (change.IsStart ? down : up).TotalHours - 1e-9)
                && price(states[1..], switches) is { } cost)
            {
                choices.Add((states, program.Binary()));
                Cost += cost * choices[^1].Chosen;
            }
        }

        program.Equal(Sum.Of(choices.Select(choice => choice.Chosen)), 1);
    }

    public Sum Cost { get; } = 0;

    /// <summary>1 if the unit runs in a period. Period −1 is the initial state.</summary>
    public Sum On(int t) => Sum.Of(choices.Where(choice => choice.States[t + 1]).Select(choice => choice.Chosen));

    /// <summary>1 unless the unit is in these two states before and in a period.</summary>
    public Sum Unless(bool before, bool now, int t) =>
        Sum.Of(
            choices.Where(choice => (choice.States[t], choice.States[t + 1]) != (before, now)).Select(choice => choice.Chosen));
}
