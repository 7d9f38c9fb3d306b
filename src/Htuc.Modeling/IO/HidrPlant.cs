namespace Htuc.Modeling.IO;

/// <summary>A plant as Brazil's registry describes it. Polynomials have their constant first.</summary>
public sealed record HidrPlant
{
    internal HidrPlant()
    {
    }

    /// <summary>The record's position in the file, from 1.</summary>
    public int Code { get; internal init; }

    /// <summary>The name, of up to 12 characters.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The code of the gauging station (posto) whose inflow series belongs to the plant.</summary>
    public int GaugeCode { get; internal init; }

    /// <summary>The code of the electrical subsystem.</summary>
    public int SubsystemCode { get; internal init; }

    /// <summary>The code of the plant that receives the outflow, or null.</summary>
    public int? DownstreamCode { get; internal init; }

    /// <summary>The code of the plant that a diversion channel leads to, or null.</summary>
    public int? DiversionCode { get; internal init; }

    /// <summary>The least volume.</summary>
    public double MinVolumeHm3 { get; internal init; }

    /// <summary>The most volume.</summary>
    public double MaxVolumeHm3 { get; internal init; }

    /// <summary>The volume at the crest of the spillway.</summary>
    public double SpillwayVolumeHm3 { get; internal init; }

    /// <summary>The upstream level in m as a polynomial in the volume in hm³.</summary>
    public IReadOnlyList<double> Forebay { get; internal init; } = [];

    /// <summary>The reservoir's area in km² as a polynomial in the upstream level in m.</summary>
    public IReadOnlyList<double> Area { get; internal init; } = [];

    /// <summary>The net evaporation in each month, from January.</summary>
    public IReadOnlyList<double> EvaporationMm { get; internal init; } = [];

    /// <summary>The groups of identical units; none for a reservoir alone.</summary>
    public IReadOnlyList<HidrUnitGroup> UnitGroups { get; internal init; } = [];

    /// <summary>MW for each m³/s and each m of net head: 0.00981 times the efficiency.</summary>
    public double SpecificProductivity { get; internal init; }

    /// <summary>The head lost in the penstock, in m or in percent.</summary>
    public double HeadLoss { get; internal init; }

    /// <summary>Whether <see cref="HeadLoss"/> is in percent of the gross head. Otherwise it is in m.</summary>
    public bool HeadLossIsPercent { get; internal init; }

    /// <summary>The downstream level, as one curve for each level of the next reservoir; maybe none.</summary>
    public IReadOnlyList<HidrTailrace> Tailraces { get; internal init; } = [];

    /// <summary>The mean downstream level.</summary>
    public double MeanTailraceM { get; internal init; }

    /// <summary>Whether spilled water raises the downstream level as turbined water does.</summary>
    public bool SpillRaisesTailrace { get; internal init; }

    /// <summary>The lowest flow on record.</summary>
    public double HistoricalMinFlowM3PerS { get; internal init; }

    /// <summary>The forced outage rate (TEIF).</summary>
    public double ForcedOutagePercent { get; internal init; }

    /// <summary>The planned outage rate (IP).</summary>
    public double PlannedOutagePercent { get; internal init; }

    /// <summary>The code and the name.</summary>
    public override string ToString() => $"{Code} {Name}";
}

/// <summary>Identical units of a <see cref="HidrPlant"/>. The figures are those of one unit.</summary>
public sealed record HidrUnitGroup
{
    internal HidrUnitGroup()
    {
    }

    /// <summary>The number of units.</summary>
    public int Count { get; internal init; }

    /// <summary>The rated power.</summary>
    public double PowerMw { get; internal init; }

    /// <summary>The net head at which the nominal flow gives the rated power.</summary>
    public double NominalHeadM { get; internal init; }

    /// <summary>The nominal flow.</summary>
    public double NominalFlowM3PerS { get; internal init; }
}

/// <summary>One curve of a <see cref="HidrPlant"/>'s downstream level.</summary>
public sealed record HidrTailrace
{
    internal HidrTailrace()
    {
    }

    /// <summary>The level in m as a polynomial in the outflow in m³/s, constant first.</summary>
    public IReadOnlyList<double> Coefficients { get; internal init; } = [];

    /// <summary>The level of the next reservoir for which the curve holds. It means nothing where there is one curve.</summary>
    public double DownstreamLevelM { get; internal init; }
}
