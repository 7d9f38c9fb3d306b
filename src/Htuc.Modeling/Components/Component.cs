namespace Htuc.Modeling;

/// <summary>
/// A named part of a model. A component never changes once it is built, is safe to share between threads, and equals only itself.
/// </summary>
public abstract class Component
{
    private string? description;

    private protected Component(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        Origin = this;
    }

    /// <summary>The name that results and messages use. It is unique among a model's components of the same kind.</summary>
    public string Name { get; internal set; }

    /// <summary>Free text, or null.</summary>
    public string? Description { get => description; init => description = value; }

    /// <summary>The object that the user built: this one, unless this is a copy that a model made to re-link it.</summary>
    internal Component Origin { get; private set; }

    /// <summary>What messages call this kind of component.</summary>
    internal abstract string Kind { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal void Describe(string? description) => this.description = description;

    /// <summary>
    /// A shallow copy that is a component in its own right. Builders change such copies, never what they return.
    /// </summary>
    internal static T Fresh<T>(T component)
        where T : Component
    {
        var copy = StandIn(component);
        copy.Origin = copy;
        return copy;
    }

    /// <summary>A shallow copy that stands for the original in one model.</summary>
    internal static T StandIn<T>(T component)
        where T : Component => (T)component.MemberwiseClone();
}
