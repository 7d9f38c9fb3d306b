namespace Htuc.Modeling;

/// <summary>What the commitment costs, whichever scenario comes true. In the model's currency, over the whole horizon.</summary>
public sealed record FirstStageCosts
{
    internal FirstStageCosts()
    {
    }

    /// <summary>The thermal units' cost per hour on. No part of a cost curve counts here.</summary>
    public double Fixed { get; internal init; }

    /// <summary>Starts of thermal and hydro units.</summary>
    public double Startup { get; internal init; }

    /// <summary>Stops of thermal units.</summary>
    public double Shutdown { get; internal init; }

    /// <summary>First-stage cost terms of your own rules.</summary>
    public double Rules { get; internal init; }

    /// <summary>The sum of the above.</summary>
    public double Total => Fixed + Startup + Shutdown + Rules;
}
