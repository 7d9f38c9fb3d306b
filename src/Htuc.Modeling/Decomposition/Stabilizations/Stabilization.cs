namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Keeps Benders from leaping between far-apart points. Derive from it to add one. It only picks where cuts are taken:
/// bounds come from the plain master, so no choice can make them wrong or keep the run from converging.
/// </summary>
public abstract class Stabilization
{
    private static readonly Func<Stabilization>[] BuiltIn =
    [
        () => new NoStabilization(), () => new ProximalBundle(), () => new TrustRegion(), () => new LevelBundle(),
        () => new InOut(),
    ];

    /// <summary>The names that <see cref="FromName"/> takes.</summary>
    public static IReadOnlyList<string> Names => [.. BuiltIn.Select(make => make().Name)];

    /// <summary>The name that the command line uses.</summary>
    public abstract string Name { get; }

    /// <summary>The built-in stabilisation of that name, in any letter case and with its defaults; otherwise null.</summary>
    public static Stabilization? FromName(string name) =>
        BuiltIn.Select(make => make()).FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Yields the points to evaluate, one for each iteration. It is called once for each phase of a run, so keep state in local
    /// variables. When it resumes, <paramref name="search"/> has moved on. If it ends, the master's own points are used.
    /// </summary>
    public abstract IEnumerable<IReadOnlyList<double>> Propose(StabilizedSearch search);

    /// <inheritdoc/>
    public override string ToString() => Name;

    private protected static double Within(double value, double above, double below, string name) =>
        value > above && value < below
            ? value
            : throw new ArgumentOutOfRangeException(
                name, value, FormattableString.Invariant($"It must lie above {above} and below {below}."));
}
