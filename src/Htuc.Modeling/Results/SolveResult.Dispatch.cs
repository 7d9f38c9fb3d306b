namespace Htuc.Modeling;

// Look-ups into the dispatches.
public sealed partial record SolveResult
{
    /// <summary>The dispatch of the only scenario.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule, or there are several scenarios.</exception>
    public ScenarioDispatch Dispatch() => Scheduled().Count == 1
        ? Dispatches[0]
        : throw new InvalidOperationException($"The result has {Dispatches.Count} scenarios: say which dispatch you want.");

    /// <summary>The dispatch of a scenario.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    /// <exception cref="KeyNotFoundException">The scenario was not solved, as those of probability 0 are not.</exception>
    public ScenarioDispatch Dispatch(Scenario scenario) => Dispatch(scenario.Name);

    /// <inheritdoc cref="Dispatch(Scenario)"/>
    public ScenarioDispatch Dispatch(string scenario) => Scheduled()[scenario];

    /// <summary>The probability-weighted price at a bus, by period. Empty in a result without prices.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    public IReadOnlyList<double> ExpectedPricePerMwh(Bus bus) => Expected(dispatch => dispatch[bus].PricePerMwh);

    /// <summary>The probability-weighted price of reserve in a zone, by period. Empty in a result without prices.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    public IReadOnlyList<double> ExpectedPricePerMwh(ReserveZone zone) => Expected(dispatch => dispatch[zone].PricePerMwh);

    /// <summary>The probability-weighted congestion price of a line, by period. Empty in a result without prices.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    public IReadOnlyList<double> ExpectedCongestionPricePerMwh(Line line) =>
        Expected(dispatch => dispatch[line].CongestionPricePerMwh);

    /// <summary>The probability-weighted value of water at a plant, by period. Empty in a result without prices.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    public IReadOnlyList<double> ExpectedWaterValuePerHm3(HydroPlant plant) =>
        Expected(dispatch => dispatch[plant].WaterValuePerHm3);

    /// <summary>
    /// The probability-weighted mean of any series, by period, as in <c>Expected(d => d[plant].VolumeHm3)</c>. Empty if some
    /// dispatch lacks the series.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    public IReadOnlyList<double> Expected(Func<ScenarioDispatch, IReadOnlyList<double>> series)
    {
        ArgumentNullException.ThrowIfNull(series);
        var mean = new double[Periods];
        foreach (var dispatch in Scheduled())
        {
            var values = series(dispatch);
            if (values.Count != Periods)
            {
                return [];
            }

            for (var t = 0; t < Periods; t++)
            {
                mean[t] += dispatch.Probability * values[t];
            }
        }

        return ValueList.Of(mean);
    }

    private NamedList<ScenarioDispatch> Scheduled() =>
        HasSchedule ? Dispatches : throw new InvalidOperationException($"The result has no schedule: its status is {Status}.");
}
