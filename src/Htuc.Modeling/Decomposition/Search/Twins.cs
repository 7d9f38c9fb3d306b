using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Orbital branching, after Ostrowski, Linderoth, Rossi and Smriglio (2011). While a node treats interchangeable units alike,
/// a point in which any of them runs has a mirror image in which a chosen one does. So the other branch may stop them all.
/// </summary>
internal sealed class Twins
{
    private readonly Dictionary<int, (int[][] Units, int Unit, int Period)> homes = [];

    public Twins(TwoStageProgram program)
    {
        foreach (var alike in program.Interchangeable)
        {
            var units = Array.ConvertAll(alike, states => Array.ConvertAll(states, state => program.Positions[state.Index]));
            foreach (var (unit, places) in units.Index())
            {
                foreach (var (period, place) in places.Index())
                {
                    homes[place] = (units, unit, period);
                }
            }
        }
    }

    /// <summary>The same state of the other units that a box does not tell from this state's unit.</summary>
    public IEnumerable<int> Of(int place, Box box)
    {
        if (!homes.TryGetValue(place, out var home))
        {
            return [];
        }

        var own = home.Units[home.Unit];
        bool AreAlike((int First, int Second) pair) =>
            box.Lower[pair.First] == box.Lower[pair.Second] && box.Upper[pair.First] == box.Upper[pair.Second];
        return home.Units.Where(other => other != own && other.Zip(own).All(AreAlike)).Select(other => other[home.Period]);
    }
}
