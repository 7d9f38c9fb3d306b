namespace Htuc.Modeling;

/// <summary>What the dispatch of one scenario costs. In the model's currency, over the whole horizon.</summary>
public sealed record ScenarioCosts
{
    internal ScenarioCosts()
    {
    }

    /// <summary>The thermal units' cost per MWh, and the whole of their cost curves.</summary>
    public double Variable { get; internal init; }

    /// <summary>Load not served.</summary>
    public double Deficit { get; internal init; }

    /// <summary>Flow above the capacity of lines.</summary>
    public double Overload { get; internal init; }

    /// <summary>Reserve short of the zones' requirements.</summary>
    public double ReserveShortfall { get; internal init; }

    /// <summary>Second-stage cost terms of your own rules.</summary>
    public double Rules { get; internal init; }

    /// <summary>The future cost at the final volumes; 0 in a model without one.</summary>
    public double Future { get; internal init; }

    /// <summary>Everything but the future cost.</summary>
    public double Immediate => Variable + Deficit + Overload + ReserveShortfall + Rules;

    /// <summary>The immediate and the future cost.</summary>
    public double Total => Immediate + Future;

    internal static ScenarioCosts Expected(IReadOnlyList<ScenarioDispatch> dispatches)
    {
        return new()
        {
            Variable = Mean(costs => costs.Variable),
            Deficit = Mean(costs => costs.Deficit),
            Overload = Mean(costs => costs.Overload),
            ReserveShortfall = Mean(costs => costs.ReserveShortfall),
            Rules = Mean(costs => costs.Rules),
            Future = Mean(costs => costs.Future),
        };

        double Mean(Func<ScenarioCosts, double> part) => dispatches.Sum(dispatch => dispatch.Probability * part(dispatch.Costs));
    }
}
