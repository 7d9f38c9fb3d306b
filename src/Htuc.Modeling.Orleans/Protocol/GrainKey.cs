using System.Globalization;

namespace Htuc.Modeling.Orleans.Protocol;

/// <summary>A grain's key, which names the silo that it lives on.</summary>
internal readonly record struct GrainKey(string Silo, Guid Run, int Group = 0)
{
    public static GrainKey Of(GrainId grain)
    {
        var parts = grain.Key.ToString().Split('/');
        return new(parts[0], Guid.Parse(parts[1]), int.Parse(parts[2], CultureInfo.InvariantCulture));
    }

    public override string ToString() => FormattableString.Invariant($"{Silo}/{Run:N}/{Group}");
}
