namespace Htuc.Modeling;

/// <summary>The techniques that make a solve fast. All are on by default. None changes the optimum.</summary>
public sealed record Techniques
{
    private static readonly (string Name, Func<Techniques, Techniques> TurnOff)[] Switches =
    [
        ("tight-rows", all => all with { TightRows = false }),
        ("screening", all => all with { Screening = false }),
        ("counts-last", all => all with { CountsLast = false }),
        ("own-counts", all => all with { OwnCounts = false }),
        ("diving", all => all with { Diving = false }),
        ("relaxed-phase", all => all with { RelaxedPhase = false }),
        ("search-tree", all => all with { SearchTree = false }),
        ("warm-subproblems", all => all with { WarmSubproblems = false }),
        ("cut-pruning", all => all with { CutPruning = false }),
        ("cut-thinning", all => all with { CutThinning = false }),
    ];

    /// <summary>The names that <see cref="Without"/> takes.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Switches.Select(entry => entry.Name)];

    /// <summary>Every technique turned off.</summary>
    public static Techniques None { get; } = Names.Aggregate(new Techniques(), (left, name) => left.Without(name));

    /// <summary>State thermal limits, ramps and minimum times over starts and stops, which tightens the relaxation.</summary>
    public bool TightRows { get; init; } = true;

    /// <summary>Show the solver a line limit, a plane or a future cost cut only once a solution breaks it.</summary>
    public bool Screening { get; init; } = true;

    /// <summary>
    /// Settle the thermal commitment while hydro unit counts may be fractions, and round the counts afterwards.
    /// </summary>
    public bool CountsLast { get; init; } = true;

    /// <summary>In Benders, search the thermal commitment while each scenario may pick its own unit counts, at a price.</summary>
    public bool OwnCounts { get; init; } = true;

    /// <summary>In the extensive form, round the relaxation step by step to get a first schedule.</summary>
    public bool Diving { get; init; } = true;

    /// <summary>In Benders, gather cuts on the relaxed master before any integer is enforced.</summary>
    public bool RelaxedPhase { get; init; } = true;

    /// <summary>In Benders, grow one search tree, instead of solving the master anew after each round of cuts.</summary>
    public bool SearchTree { get; init; } = true;

    /// <summary>Start each scenario's linear program from its last basis.</summary>
    public bool WarmSubproblems { get; init; } = true;

    /// <summary>In Benders, set aside cuts that have long been slack, until they are broken again.</summary>
    public bool CutPruning { get; init; } = true;

    /// <summary>In Benders, drop a cut's smallest slopes, at the cost of a small share of the gap.</summary>
    public bool CutThinning { get; init; } = true;

    /// <summary>These techniques with one turned off.</summary>
    /// <param name="name">One of <see cref="Names"/>, in any letter case.</param>
    /// <exception cref="ArgumentException">There is no such technique.</exception>
    public Techniques Without(string name) =>
        Array.Find(Switches, entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).TurnOff?.Invoke(this)
        ?? throw new ArgumentException($"There is no technique '{name}'. There are: {string.Join(", ", Names)}.");
}
