using static System.FormattableString;

namespace Htuc.Modeling.Analysis;

/// <summary>What a figure is measured in, and how far it may be off by a solver's rounding.</summary>
internal readonly record struct Measure(string Unit, double Absolute, double Relative)
{
    public static Measure Mw { get; } = new("MW", 1e-4, 1e-6);

    public static Measure Mwh { get; } = new("MWh", 1e-4, 1e-6);

    public static Measure Flow { get; } = new("m³/s", 1e-4, 1e-6);

    // A large reservoir holds a million times what a period moves, so the relative part is far smaller.
    public static Measure Volume { get; } = new("hm³", 1e-5, 1e-10);

    public static Measure Count { get; } = new("", 0, 0);

    public static Measure Ratio { get; } = new("", 1e-9, 1e-6);

    public double Tolerance(double size) => Absolute + (double.IsFinite(size) ? Relative * Math.Abs(size) : 0);

    public string Show(double value) => Invariant($"{value:#,0.#########} {Unit}").TrimEnd();
}
