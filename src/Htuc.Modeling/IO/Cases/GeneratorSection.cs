using static Htuc.Modeling.Wording;

namespace Htuc.Modeling.IO;

/// <summary>A case's <c>scenarioGenerator</c>: the generator, and the sample that the case asks of it.</summary>
internal sealed class GeneratorSection(CaseContext context)
{
    // Scenarios squared times values in each: a few seconds, so that a short file cannot keep its reader busy.
    private const double MaxReductionWork = 5e9;

    private int? drawn, kept;
    private long drawSeed;

    public static void Write(JsonOutput json, ScenarioGenerator generator)
    {
        json.Number("cycle", generator.Cycle);
        json.Objects("sites", generator.Sites, site =>
        {
            var process = site.Process;
            json.Text(SiteSeries.Quantity(site.Component), site.Component.Name);
            json.Flag("aroundForecast", process.AroundForecast, unless: false);
            json.Series("coefficient", process.Coefficient, unless: 0);
            json.Series("intercept", process.Intercept, unless: 0);
            json.Series("standardDeviation", process.StandardDeviation);
            json.Number("initial", process.Initial);
            json.Number("min", process.Min);
            json.Number("max", process.Max);
        });
        json.Matrix("correlation", generator.Correlation ?? []);
    }

    public ScenarioGenerator? Read(JsonFields fields, Horizon? horizon, bool listsScenarios)
    {
        var listed = fields.Required("sites");
        var sites = listed.Objects(Limits.WindFarms, ReadSite);
        var builder = ScenarioGenerator.Builder().Add(sites).WithCycle(fields["cycle"]?.Integer());
        if (fields["correlation"] is { } correlation)
        {
            _ = correlation.IsList
                ? builder.WithCorrelation(correlation.Items(GeneratorChecks.MaxCorrelatedSites).Select(row => row.Numbers()))
                : builder.WithCorrelation(correlation.Number());
        }

        var generator = context.From(fields, builder.BuildUnchecked());
        ReadSample(fields, generator, horizon ?? Horizon.Hourly(1), listsScenarios);

        // With a site left out, the checks would only find what follows from that.
        return listed.IsList && sites.Count == listed.Element.GetArrayLength() ? generator : null;
    }

    /// <summary>The model with the scenarios asked for, if any.</summary>
    public HtucModel Draw(HtucModel model)
    {
        if (drawn is not { } count)
        {
            return model;
        }

        model = model.ToBuilder().WithScenarios(model.ScenarioGenerator!.Generate(model.Horizon, count, drawSeed)).Build();
        return kept is { } keep
            ? model.ToBuilder().WithScenarios(ScenarioReduction.FastForward(model, keep).Scenarios).Build()
            : model;
    }

    private void ReadSample(JsonFields fields, ScenarioGenerator generator, Horizon horizon, bool listsScenarios)
    {
        var (count, seed, reduceTo) = (fields.Required("count"), fields["seed"], fields["reduceTo"]);
        if (count.IsAbsent && seed is null && reduceTo is null)
        {
            return;
        }

        if (listsScenarios)
        {
            (count.IsAbsent ? seed ?? reduceTo! : count)
                .Report("The case lists its scenarios. Take out the list, or count, seed and reduceTo.");
            return;
        }

        (drawn, drawSeed, kept) = (count.Integer(), seed?.Integer() ?? 0, reduceTo?.Integer());
        var values = (double)Math.Max(1, generator.Sites.Count) * horizon.Periods;
        var most = Math.Min(generator.MaxCount(horizon), reduceTo is null
            ? int.MaxValue
            : (int)Math.Min(ScenarioReduction.MaxScenarios, Math.Sqrt(MaxReductionWork / values)));
        if (drawn < 1 || drawn > most)
        {
            count.Expected($"a number of scenarios from 1 to {Count(most)}");
        }
        else if (kept < 1 || kept > drawn)
        {
            reduceTo!.Expected($"a number of scenarios from 1 to the count, {Count(drawn ?? most)}");
        }
    }

    private UncertainSite? ReadSite(JsonFields fields)
    {
        var (wind, load, inflow) = (fields["wind"], fields["load"], fields["inflow"]);
        var process = new Autoregression
        {
            AroundForecast = fields["aroundForecast"]?.Flag() ?? false,
            Coefficient = fields["coefficient"]?.Series() ?? 0,
            Intercept = fields["intercept"]?.Series() ?? 0,
            StandardDeviation = fields.Required("standardDeviation").Series(),
            Initial = fields["initial"]?.Number(),
            Min = fields["min"]?.Number(),
            Max = fields["max"]?.Number(),
        };
        if (new[] { wind, load, inflow }.Count(name => name is not null) != 1)
        {
            fields.Place.Report("Expected exactly one of wind (a farm's name), load (a bus's) and inflow (a plant's).");
            return null;
        }

        var component = context.Farms.Find(wind) ?? context.Buses.Find(load) ?? (Component?)context.Plants.Find(inflow);
        return component is null ? null : context.From(fields, new UncertainSite(component, process));
    }
}
