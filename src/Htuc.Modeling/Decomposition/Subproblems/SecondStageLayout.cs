using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Decomposition;

/// <summary>Sorts a program's second-stage rows by how a solver will see them. Immutable, and shared by all scenarios.</summary>
internal sealed class SecondStageLayout
{
    private readonly bool[] isGiven;
    private readonly bool[] isLazy;
    private readonly List<int[]> lazyGroups = [];

    /// <param name="program">The program.</param>
    /// <param name="firstStageIsGiven">True for a subproblem; false where the solver holds the first stage too.</param>
    /// <param name="screens">Whether lazy rows and deferred columns wait until they are needed.</param>
    public SecondStageLayout(TwoStageProgram program, bool firstStageIsGiven, bool screens)
    {
        Program = program;
        isGiven = Array.ConvertAll(
            program.Variables, v => v.Kind == VariableKind.Uncertain || (firstStageIsGiven && v.Kind == VariableKind.FirstStage));

        var lazy = new List<int>();
        for (var number = 0; number < program.SecondRows.Length; number++)
        {
            var row = program.SecondRows[number];
            var free = FreeEntries(row);
            if (row.Penalty is null && free.Count == 0)
            {
                ConstantRows.Add(number);
            }
            else if (row.Penalty is null && free.Count == 1 && program.Positions[row.Indices[free.Last]] < 0)
            {
                BoundRows.Add((number, free.Last));
            }
            else
            {
                (screens && row.IsLazy ? lazy : InitialRows).Add(number);
            }
        }

        var needed = (
            from bound in BoundRows
            let row = program.SecondRows[bound.Number]
            where program.Variables[row.Indices[bound.Entry]].IsDeferred && !AlwaysAllowsZero(row, bound.Entry)
            select row.Indices[bound.Entry]).ToHashSet();
        var second = program.Variables.Where(variable => variable.Kind == VariableKind.SecondStage)
            .ToLookup(variable => screens && variable.IsDeferred && !needed.Contains(variable.Index), v => v.Index);
        (InitialColumns, DeferredColumns) = ([.. second[false]], [.. second[true]]);
        isLazy = new bool[program.SecondRows.Length];
        lazy.ForEach(number => isLazy[number] = true);
        lazyGroups.AddRange(
            lazy.GroupBy(number => program.SecondRows[number].Label with { Index = null }).Select(g => g.ToArray()));
        if (!screens)
        {
            InitialRows.AddRange(Enumerable.Range(program.SecondRows.Length, program.Family?.Count ?? 0));
        }
    }

    public TwoStageProgram Program { get; }

    public int[] InitialColumns { get; }

    public int[] DeferredColumns { get; }

    public List<int> InitialRows { get; } = [];

    /// <summary>Rows with nothing left to decide.</summary>
    public List<int> ConstantRows { get; } = [];

    /// <summary>Rows with one variable left to decide, at that entry. The solver sees them as its bounds.</summary>
    public List<(int Number, int Entry)> BoundRows { get; } = [];

    /// <summary>The stored rows that wait until they are broken.</summary>
    public IEnumerable<int> LazyRows => lazyGroups.SelectMany(group => group);

    public bool IsGiven(int variable) => isGiven[variable];

    public bool IsLazy(int number) => number >= isLazy.Length || isLazy[number];

    /// <summary>The worst broken row of each kind, owner and period, and those that the family picks.</summary>
    public List<int> FindBroken(double[] values, Func<int, bool> isStated)
    {
        var broken = new List<int>();
        foreach (var group in lazyGroups)
        {
            var (worst, most) = (-1, Row.Tolerance);
            foreach (var number in group)
            {
                var violation = Program.SecondRows[number].ViolationAt(values);
                if (violation > most && !isStated(number))
                {
                    (worst, most) = (number, violation);
                }
            }

            if (worst >= 0)
            {
                broken.Add(worst);
            }
        }

        var offset = Program.SecondRows.Length;
        broken.AddRange(Program.Family?.FindBroken(values, member => isStated(offset + member)).Select(m => offset + m) ?? []);
        return broken;
    }

    // A left-out column rests at 0, and no cut knows of its bounds. So they must allow 0, and not move with the first stage.
    private bool AlwaysAllowsZero(Row row, int entry)
    {
        var (least, most) = (0.0, 0.0);
        foreach (var k in Enumerable.Range(0, row.Indices.Length).Where(k => k != entry))
        {
            var given = Program.Variables[row.Indices[k]];
            if (given.Kind == VariableKind.FirstStage)
            {
                return false;
            }

            var (a, b) = (row.Coefficients[k] * given.Lower, row.Coefficients[k] * given.Upper);
            (least, most) = (least + Math.Min(a, b), most + Math.Max(a, b));
        }

        return row.Lower <= least && most <= row.Upper;
    }

    private (int Count, int Last) FreeEntries(Row row)
    {
        var (count, last) = (0, -1);
        for (var k = 0; k < row.Indices.Length; k++)
        {
            (count, last) = isGiven[row.Indices[k]] ? (count, last) : (count + 1, k);
        }

        return (count, last);
    }
}
