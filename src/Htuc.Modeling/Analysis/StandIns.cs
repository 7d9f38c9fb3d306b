namespace Htuc.Modeling.Analysis;

/// <summary>Changed copies that keep their original's identity, so that a variant of a model can keep the model's fit.</summary>
internal static class StandIns
{
    public static T Changed<T>(this T component, Action<T> change)
        where T : Component
    {
        var copy = Component.StandIn(component);
        change(copy);
        return copy;
    }

    public static HtucModelBuilder Change<T>(this HtucModelBuilder builder, IEnumerable<T> components, Action<T> change)
        where T : Component =>
            components.Aggregate(builder, (next, component) => next.Replace(component, component.Changed(change)));
}
