using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Orleans.Protocol;

/// <summary>Points and outcomes as bytes, to the last bit. Most of their numbers are 0 or 1, and take two bits each.</summary>
internal static class Packing
{
    private const int Zero = 0, One = 1, Repeat = 2, Other = 3;

    public static byte[] Pack(IReadOnlyList<double> point) => Bytes(writer => Write(writer, [.. point]));

    public static double[] UnpackPoint(byte[] bytes, int length) => Read(new BinaryReader(new MemoryStream(bytes)), length);

    public static byte[] Pack(IReadOnlyList<ScenarioOutcome> outcomes) => Bytes(writer =>
    {
        foreach (var outcome in outcomes)
        {
            writer.Write(outcome.Scenario);
            writer.Write(outcome.Cost ?? double.NaN);
            writer.Write(outcome.FutureCost);
            writer.Write(outcome.DeficitMwh);
            WriteCuts(writer, outcome.OptimalityCut is { } cut ? [cut] : []);
            WriteCuts(writer, outcome.FeasibilityCuts);
        }
    });

    /// <exception cref="InvalidDataException">They are not the outcomes of these scenarios.</exception>
    public static ScenarioOutcome[] UnpackOutcomes(byte[] bytes, int[] scenarios, int length)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return Array.ConvertAll(scenarios, scenario => reader.ReadInt32() != scenario
            ? throw new InvalidDataException("The answer is for other scenarios.")
            : new ScenarioOutcome(scenario)
            {
                Cost = reader.ReadDouble() is var cost && double.IsNaN(cost) ? null : cost,
                FutureCost = reader.ReadDouble(),
                DeficitMwh = reader.ReadDouble(),
                OptimalityCut = ReadCuts(reader, length).SingleOrDefault(),
                FeasibilityCuts = ReadCuts(reader, length),
            });
    }

    private static byte[] Bytes(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        write(new BinaryWriter(stream));
        return stream.ToArray();
    }

    private static void WriteCuts(BinaryWriter writer, IReadOnlyList<Cut> cuts)
    {
        writer.Write7BitEncodedInt(cuts.Count);
        foreach (var cut in cuts)
        {
            writer.Write(cut.Constant);
            Write(writer, cut.Gradient);
        }
    }

    private static Cut[] ReadCuts(BinaryReader reader, int length) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => new Cut(reader.ReadDouble(), Read(reader, length)))];

    // Each four numbers are a byte of their kinds, and then those that are of no simple kind.
    private static void Write(BinaryWriter writer, ReadOnlySpan<double> values)
    {
        for (var first = 0; first < values.Length; first += 4)
        {
            var (kinds, end) = (0, Math.Min(first + 4, values.Length));
            for (var k = first; k < end; k++)
            {
                kinds |= KindOf(values, k) << (2 * (k - first));
            }

            writer.Write((byte)kinds);
            for (var k = first; k < end; k++)
            {
                if (KindOf(values, k) == Other)
                {
                    writer.Write(values[k]);
                }
            }
        }
    }

    private static int KindOf(ReadOnlySpan<double> values, int k) =>
        values[k] == 0 ? Zero : values[k] == 1 ? One : k > 0 && values[k] == values[k - 1] ? Repeat : Other;

    private static double[] Read(BinaryReader reader, int length)
    {
        var values = new double[length];
        for (int k = 0, kinds = 0; k < length; k++, kinds >>= 2)
        {
            kinds = k % 4 == 0 ? reader.ReadByte() : kinds;
            values[k] = (kinds & 3) switch { Zero => 0, One => 1, Repeat => values[k - 1], _ => reader.ReadDouble() };
        }

        return values;
    }
}
