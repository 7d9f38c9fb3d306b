namespace Htuc.Modeling;

/// <summary>The sizes and magnitudes beyond which a model is refused. docs/limits.md states them.</summary>
internal static class Limits
{
    public const int Periods = 10_000;
    public const int Buses = 200_000;
    public const int Lines = 300_000;
    public const int Links = 10_000;
    public const int ThermalUnits = 20_000;
    public const int HydroPlants = 5_000;
    public const int UnitGroups = 20_000;
    public const int UnitsPerGroup = 200;
    public const int WindFarms = 50_000;
    public const int ReserveZones = 1_000;
    public const int Scenarios = 100_000;
    public const int FutureCostCuts = 100_000;

    /// <summary>Points of a cost curve, start-up costs, planes, loss lines.</summary>
    public const int Pieces = 1_000;

    public const int Coefficients = 12;
    public const int NameLength = 1_000;

    /// <summary>Buses, lines, links, units, plants and farms, times periods: a short file can describe a huge model.</summary>
    public const long ComponentPeriods = 200_000_000;

    // Solvers work to about 1e-7 in doubles, and refuse coefficients above 1e15.
    public const double PowerMw = 1e7;
    public const double FlowM3PerS = 1e7;
    public const double VolumeHm3 = 1e7;
    public const double LevelM = 1e5;

    /// <summary>For limits that may simply never bind, which data sets often write as a row of nines.</summary>
    public const double Loose = 1e10;

    public const double CostPerMwh = 1e9;
    public const double Cost = 1e12;
    public const double FutureCost = 1e15;
    public const double Coefficient = 1e9;
    public const double MinReactance = 1e-9;
    public const double MaxReactance = 1e6;
}
