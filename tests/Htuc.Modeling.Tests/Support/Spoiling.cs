namespace Htuc.Modeling.Tests.Support;

internal static class Spoiling
{
    /// <summary>Changes one value of a result in place.</summary>
    public static void Spoil(this IReadOnlyList<double> series, int period, double value) =>
        ((ValueList<double>)series).Items[period] = value;
}
