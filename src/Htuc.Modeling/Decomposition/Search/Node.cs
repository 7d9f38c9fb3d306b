namespace Htuc.Modeling.Decomposition;

/// <summary>A push on one integer: down or up to a limit, by a step from its fraction.</summary>
internal sealed record Branch(int Place, bool Up, double Limit, double Step)
{
    public static Branch Of(double[] point, int place, bool up) =>
        up ? new(place, true, Math.Ceiling(point[place]), Math.Ceiling(point[place]) - point[place])
            : new(place, false, Math.Floor(point[place]), point[place] - Math.Floor(point[place]));

    public Box ApplyTo(Box box)
    {
        box.Lower[Place] = Up ? Math.Max(box.Lower[Place], Limit) : box.Lower[Place];
        box.Upper[Place] = Up ? box.Upper[Place] : Math.Min(box.Upper[Place], Limit);
        return box;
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

    public Box Within(Box root)
    {
        var box = root.Copy();
        for (var node = this; node.Branch is not null; node = node.Parent!)
        {
            node.Branch.ApplyTo(box);
        }

        return box;
    }
}
