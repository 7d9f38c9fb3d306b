using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>Bounds on the first stage, within its own. A search narrows them to fix or to branch on integers.</summary>
internal sealed class Box(double[] lower, double[] upper)
{
    public double[] Lower { get; } = lower;

    public double[] Upper { get; } = upper;

    public static Box Of(FirstStageLayout layout) => new([.. layout.Lower], [.. layout.Lower.Zip(layout.Upper, Math.Max)]);

    public Box Copy() => new([.. Lower], [.. Upper]);

    /// <summary>Holds a variable at a whole number, or as near to it as the box allows.</summary>
    public void Fix(int place, double value) =>
        Lower[place] = Upper[place] = Math.Clamp(Math.Round(value), Lower[place], Upper[place]);

    /// <summary>A copy with some integers held at a point's values.</summary>
    public Box Fixing(IEnumerable<int> places, double[] point)
    {
        var box = Copy();
        foreach (var place in places)
        {
            box.Fix(place, point[place]);
        }

        return box;
    }

    public void ApplyTo(SolverModel model) => model.SetColumnBounds([.. Enumerable.Range(0, Lower.Length)], Lower, Upper);
}
