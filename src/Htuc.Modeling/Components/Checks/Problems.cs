namespace Htuc.Modeling;

/// <summary>Gathers what the checks find.</summary>
/// <param name="horizon">Null where it is not known, which skips the checks that need it.</param>
internal sealed class Problems(Horizon? horizon = null)
{
    public Horizon? Horizon => horizon;

    public List<ModelProblem> Found { get; } = [];

    /// <summary>Checks something on its own, and returns it if nothing is wrong.</summary>
    public static T Vetted<T>(T subject, Action<T, Problems> check, Horizon? horizon = null)
    {
        var problems = new Problems(horizon);
        check(subject, problems);
        return problems.Found.Count == 0 ? subject : throw new ModelException(problems.Found);
    }

    /// <summary>Starts on a component, and checks its name.</summary>
    public Checker For(Component component, Component? parent = null)
    {
        var check =
            new Checker(this, component, () => parent is null ? Label(component) : $"{Label(parent)}, {Label(component)}");
        if (string.IsNullOrWhiteSpace(component.Name) || component.Name.Length > Limits.NameLength)
        {
            check.Fail(
                "Name", Wording.Quote(component.Name), $"a name that is not blank, of at most {Limits.NameLength} characters");
        }

        return check;
    }

    public Checker For(object owner, string label) => new(this, owner, () => label);

    /// <summary>Goes back to a component whose name has been checked.</summary>
    public Checker Again(Component component) => new(this, component, () => Label(component));

    public void RequireUniqueNames(IEnumerable<Component> components, Component? parent = null)
    {
        var names = new HashSet<string>();
        foreach (var component in components.Where(component => !names.Add(component.Name)))
        {
            For(component, parent is null ? Label(component) : $"{Label(parent)}, {Label(component)}")
                .Fail("Name", Wording.Quote(component.Name), $"a name that no other {component.Kind} has");
        }
    }

    private static string Label(Component component) => $"{component.Kind} {Wording.Quote(component.Name)}";
}
