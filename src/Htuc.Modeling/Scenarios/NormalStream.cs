namespace Htuc.Modeling;

/// <summary>
/// Standard normal numbers: SplitMix64 (Steele, Lea and Flood) through Marsaglia's polar method. Users' seeds depend on every
/// step here, which is why it is neither System.Random nor a library's generator: those may change between versions.
/// </summary>
internal sealed class NormalStream(long seed, long stream)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state = Mix(Mix((ulong)seed + Increment) + (ulong)stream * Increment);

    public double Next()
    {
        while (true)
        {
            var (u, v) = (NextSigned(), NextSigned());
            if (u * u + v * v is > 0 and < 1 and var square)
            {
                return u * Math.Sqrt(-2 * Math.Log(square) / square);
            }
        }
    }

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    // Uniform from -1 to 1.
    private double NextSigned() => (Mix(state += Increment) >> 11) / (double)(1L << 52) - 1;
}
