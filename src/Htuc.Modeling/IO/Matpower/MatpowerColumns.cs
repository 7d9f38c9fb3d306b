namespace Htuc.Modeling.IO;

/// <summary>The columns that a DC model reads, counted from 1 as in MATPOWER's "caseformat" and "idx_dcline".</summary>
internal static class MatpowerColumns
{
    public const int BusNumber = 1, BusType = 2, Pd = 3, Gs = 5;
    public const int GenBus = 1, Pg = 2, GenStatus = 8, Pmax = 9, Pmin = 10, RampAgc = 17, Ramp10 = 18, Ramp30 = 19;
    public const int FromBus = 1, ToBus = 2, X = 4, RateA = 6, Tap = 9, Shift = 10, BranchStatus = 11;
    public const int AngleMin = 12, AngleMax = 13;
    public const int CostModel = 1, Startup = 2, Shutdown = 3, CostCount = 4, FirstCost = 5;
    public const int LinkStatus = 3, LinkMin = 10, LinkMax = 11, Loss0 = 16, Loss1 = 17;

    // Values of BusType and CostModel.
    public const int ReferenceBus = 3, IsolatedBus = 4;
    public const int PiecewiseModel = 1, PolynomialModel = 2;
}
