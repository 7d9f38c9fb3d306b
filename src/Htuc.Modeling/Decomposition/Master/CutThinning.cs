namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Makes cuts sparse. The smallest slopes give way to their least effect, so a cut stays valid and loses no more than a budget
/// anywhere. Where water is cheap that removes most unit counts, and with them most of the master's work.
/// </summary>
internal static class CutThinning
{
    public static Cut Thin(this Cut cut, FirstStageLayout layout, double budget)
    {
        var (constant, gradient) = (cut.Constant, cut.Gradient.ToArray());
        int[] places = [.. Enumerable.Range(0, gradient.Length).Where(k => gradient[k] != 0)];
        var losses = Array.ConvertAll(places, k => Math.Abs(gradient[k]) * Math.Max(0, layout.Upper[k] - layout.Lower[k]));
        Array.Sort(losses, places);
        for (var n = 0; n < places.Length && (budget -= losses[n]) >= 0; n++)
        {
            var k = places[n];
            constant += gradient[k] * (gradient[k] > 0 ? layout.Lower[k] : layout.Upper[k]);
            gradient[k] = 0;
        }

        return new Cut(constant, gradient);
    }
}
