using Htuc.Modeling.Algebra;
using Htuc.Modeling.Formulations;

namespace Htuc.Modeling.IO;

/// <summary>
/// Reads what <see cref="ProgramWriter"/> wrote. Arguments and initialisers are evaluated in the order written.
/// </summary>
internal sealed class ProgramReader(MemoryStream stream) : BinaryReader(stream)
{
    private readonly List<Text> names = [], owners = [];
    private Variable[] variables = [];

    public TwoStageProgram ReadProgram()
    {
        var index = 0;
        variables = ReadList(() => new Variable(index++, ReadLabel(), (VariableKind)ReadByte(), ReadDouble(), ReadDouble())
        {
            IsInteger = ReadBoolean(),
            IsDeferred = ReadBoolean(),
        });
        return new TwoStageProgram(variables)
        {
            Costs = ReadList(ReadDouble),
            CostConstant = ReadDouble(),
            FirstRows = ReadList(ReadRow),
            SecondRows = ReadList(ReadRow),
            Family = ReadBoolean() ? ReadLineLimits() : null,
            Counts = ReadList(ReadExpression),
            Interchangeable = ReadList(() => ReadList(() => ReadList(ReadVariable))),
            TerminalCost = ReadExpression(),
            Shortfall = ReadExpression(),
            Risk = (ReadOptional(), ReadOptional()) is ({ } level, { } weight) ? new TailRisk(level, weight) : null,
            Scenarios = ReadList(() => new ProgramScenario(ReadString(), ReadDouble(), ReadList(ReadDouble))
            {
                Prices = ReadList(ReadDouble),
            }),
            Priced = ReadList(Read7BitEncodedInt),
        };
    }

    private Row ReadRow() => new(ReadLabel(), ReadList(Read7BitEncodedInt), ReadList(ReadDouble), ReadDouble(), ReadDouble())
    {
        IsLazy = ReadBoolean(),
        Penalty = ReadOptional(),
    };

    private Variable ReadVariable() => variables[Read7BitEncodedInt()];

    private LinearExpression ReadExpression() =>
        LinearExpression.Sum(ReadList(() => ReadDouble() * ReadVariable())) + ReadDouble();

    private LineLimits ReadLineLimits()
    {
        var buses = ReadList(() => new Bus(ReadString()));
        var lines = ReadList(() => new Line(ReadString(), buses[Read7BitEncodedInt()], buses[Read7BitEncodedInt()], ReadDouble())
        {
            CapacityMw = ReadOptional(),
            PhaseShiftDegrees = ReadDouble(),
        });

        // DC links are injections here.
        var network = new DcNetwork(buses, lines, [])
        {
            SlackBus = buses.ElementAtOrDefault(ReadInt32()),
            OverloadCostPerMwh = ReadOptional(),
            BaseMva = ReadDouble(),
        };
        var injections = ReadList(() =>
            new Injections(
                ReadList(ReadDouble), ReadList(Read7BitEncodedInt), ReadList(Read7BitEncodedInt), ReadList(ReadDouble)));
        return new LineLimits(network, injections, ReadDouble());
    }

    private Label ReadLabel() => new($"{ReadShared(names)}", ReadShared(owners), (int?)ReadOptional(), (int?)ReadOptional());

    private Text? ReadShared(List<Text> known)
    {
        var number = Read7BitEncodedInt();
        if (number > known.Count)
        {
            known.Add(new Text(ReadString()));
        }

        return number == 0 ? null : known[number - 1];
    }

    private double? ReadOptional() => ReadBoolean() ? ReadDouble() : null;

    private T[] ReadList<T>(Func<T> read)
    {
        var count = Read7BitEncodedInt();
        var items = count >= 0 && count <= BaseStream.Length - BaseStream.Position
            ? new T[count]
            : throw new EndOfStreamException();
        for (var k = 0; k < items.Length; k++)
        {
            items[k] = read();
        }

        return items;
    }

    /// <summary>Equal only to itself, so that two owners of one name stay apart.</summary>
    private sealed class Text(string text)
    {
        public override string ToString() => text;
    }
}
