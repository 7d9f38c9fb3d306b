using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace Htuc.Modeling.IO;

/// <summary>
/// One record of hidr.dat: little-endian, of 792 bytes. Newer files hold the two reservoir polynomials in double precision, which
/// moves all that follows by 40 bytes. The offsets here are those of the short record.
/// </summary>
internal sealed class HidrRecord(ReadOnlyMemory<byte> bytes, int code, List<CaseProblem> problems)
{
    public const int ShortBytes = 792, LongBytes = 832;

    private const int NameBytes = 12, Polynomials = 64, AfterPolynomials = 104, Terms = 5, MaxGroups = 5, MaxTailraces = 6;
    private const int MaxCode = 9_999;

    public string Name => Encoding.Latin1.GetString(bytes.Span[..NameBytes]).Trim(' ', '\0');

    // Four small integers follow the name and the gauge. No text, in any encoding, has the zeros that they and the name make.
    public static bool Recognizes(ReadOnlySpan<byte> file) =>
        file.Length >= Polynomials && file[1..4].ContainsAnyExcept((byte)0)
            && !file[..NameBytes].TrimEnd((byte)0).ContainsAnyInRange((byte)0, (byte)31)
        && IsCode(file[12..]) && IsCode(file[24..]) && IsCode(file[32..]) && IsCode(file[36..])
        || file.Length >= ShortBytes && !file[..NameBytes].ContainsAnyExcept((byte)0) && file.ContainsAnyExcept((byte)0)
            && (file.Length % ShortBytes == 0 || file.Length % LongBytes == 0);

    /// <summary>The plant. What is wrong with it goes to the list of problems.</summary>
    public HidrPlant Read()
    {
        var forebayBytes = bytes.Length == LongBytes ? sizeof(double) : sizeof(float);
        return new HidrPlant
        {
            Code = code,
            Name = Name,
            GaugeCode = Integer(12),
            SubsystemCode = Integer(24),
            DownstreamCode = Count(32, MaxCode, "the downstream plant's code") is > 0 and var downstream ? downstream : null,
            DiversionCode = Count(36, MaxCode, "the diversion's code") is > 0 and var diversion ? diversion : null,
            MinVolumeHm3 = Real(40),
            MaxVolumeHm3 = Real(44),
            SpillwayVolumeHm3 = Real(48),
            Forebay = Each(Terms, k => Coefficient(Polynomials + k * forebayBytes)),
            Area = Each(Terms, k => Coefficient(Polynomials + (Terms + k) * forebayBytes)),
            EvaporationMm = Each(12, month => (double)Integer(104 + 4 * month)),
            UnitGroups = Each(Count(152, MaxGroups, "the number of unit groups"), k => new HidrUnitGroup
            {
                Count = Count(156 + 4 * k, Limits.UnitsPerGroup, "a number of units"),
                PowerMw = Real(176 + 4 * k),
                NominalHeadM = Real(496 + 4 * k),
                NominalFlowM3PerS = Integer(516 + 4 * k),
            }),
            SpecificProductivity = Real(536),
            HeadLoss = Real(540),
            Tailraces = Each(Count(544, MaxTailraces, "the number of tailrace curves"), curve => new HidrTailrace
            {
                Coefficients = Each(Terms, k => Real(548 + 4 * (Terms * curve + k))),
                DownstreamLevelM = Real(668 + 4 * curve),
            }),
            MeanTailraceM = Real(692),
            SpillRaisesTailrace = Integer(696) != 0,
            HistoricalMinFlowM3PerS = Integer(708),
            ForcedOutagePercent = Real(724),
            PlannedOutagePercent = Real(728),
            HeadLossIsPercent = Count(732, 2, "the unit of the head loss") == 1,
        };
    }

    private static bool IsCode(ReadOnlySpan<byte> field) => BinaryPrimitives.ReadInt32LittleEndian(field) is >= 0 and <= MaxCode;

    private static IReadOnlyList<T> Each<T>(int count, Func<int, T> read) => Lists.Copy(Enumerable.Range(0, count).Select(read));

    private int Moved(int offset) => offset < AfterPolynomials ? offset : offset + bytes.Length - ShortBytes;

    private int Integer(int offset) => BinaryPrimitives.ReadInt32LittleEndian(bytes.Span[Moved(offset)..]);

    private int Count(int offset, int most, string what)
    {
        var count = Integer(offset);
        return count >= 0 && count <= most ? count : Wrong(Moved(offset), $"{what}, from 0 to {most}", count);
    }

    // Through its shortest decimal, so that 0.008963 stays the number that was typed in.
    private double Real(int offset) => Finite(Moved(offset), double.Parse(
        BinaryPrimitives.ReadSingleLittleEndian(bytes.Span[Moved(offset)..]).ToString(CultureInfo.InvariantCulture),
        CultureInfo.InvariantCulture));

    private double Coefficient(int position) =>
        bytes.Length == LongBytes
            ? Finite(position, BinaryPrimitives.ReadDoubleLittleEndian(bytes.Span[position..]))
            : Real(position);

    private double Finite(int position, double value) =>
        double.IsFinite(value) ? value : Wrong(position, "a finite number", value);

    private int Wrong(int position, string expected, double found)
    {
        problems.Add(new(
            $"plant {code} {Wording.Quote(Name)}, byte {position}", null,
            $"Expected {expected}, but found {Wording.Number(found)}."));
        return 0;
    }
}
