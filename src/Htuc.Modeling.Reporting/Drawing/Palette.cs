using OxyPlot;

namespace Htuc.Modeling.Reporting;

/// <summary>Okabe and Ito's colours, which people with any common colour blindness can tell apart.</summary>
internal static class Palette
{
    public static readonly OxyColor Blue = OxyColor.Parse("#0072b2");
    public static readonly OxyColor Orange = OxyColor.Parse("#e69f00");
    public static readonly OxyColor Green = OxyColor.Parse("#009e73");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#d55e00");
    public static readonly OxyColor Ink = OxyColor.Parse("#1f2933");
    public static readonly OxyColor Grey = OxyColor.Parse("#7b8794");
    public static readonly OxyColor Grid = OxyColor.Parse("#e4e7eb");

    /// <summary>From white at 0 to the colour at 1.</summary>
    public static OxyColor Tint(this OxyColor colour, double strength) => OxyColor.Interpolate(OxyColors.White, colour, strength);
}
