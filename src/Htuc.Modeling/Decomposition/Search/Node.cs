namespace Htuc.Modeling.Decomposition;

/// <summary>A push on one integer: down or up to a limit.</summary>
internal sealed record Branch(int Place, bool Up, double Limit)
{
    /// <summary>How far the limit lies from the fraction that was branched on.</summary>
    public double Step { get; private init; } = 1;

    public static Branch Of(double[] point, int place, bool up)
    {
        var limit = up ? Math.Ceiling(point[place]) : Math.Floor(point[place]);
        return new(place, up, limit) { Step = Math.Abs(limit - point[place]) };
    }

    public void ApplyTo(Box box)
    {
        box.Lower[Place] = Up ? Math.Max(box.Lower[Place], Limit) : box.Lower[Place];
        box.Upper[Place] = Up ? box.Upper[Place] : Math.Min(box.Upper[Place], Limit);
    }
}

/// <summary>A part of the first stage: its parent's, narrowed by a branch.</summary>
internal sealed class Node(Node? parent, Branch? branch)
{
    public Node? Parent => parent;

    public Branch? Branch => branch;

    /// <summary>No point of it costs less.</summary>
    public double Bound { get; set; }

    /// <summary>Whether what its branch gained has been recorded.</summary>
    public bool IsMeasured { get; set; }

    public MasterBasis? Basis { get; set; }

    /// <summary>The branches between it and the root, its own first.</summary>
    public IEnumerable<Branch> Path
    {
        get
        {
            for (var node = this; node.Branch is not null; node = node.Parent!)
            {
                yield return node.Branch;
            }
        }
    }

    /// <summary>A saved node. What its branches gained is not known.</summary>
    public static Node At(double bound, IEnumerable<Branch> path)
    {
        var node = new Node(null, null) { Bound = bound }.Narrowed(path.Reverse());
        node.IsMeasured = true;
        return node;
    }

    /// <summary>The descendant that these branches lead to.</summary>
    public Node Narrowed(IEnumerable<Branch> branches) =>
        branches.Aggregate(this, (above, next) => new Node(above, next) { Bound = Bound });

    public Box Within(Box root)
    {
        var box = root.Copy();
        foreach (var step in Path)
        {
            step.ApplyTo(box);
        }

        return box;
    }
}
