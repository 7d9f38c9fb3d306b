namespace Htuc.Modeling;

/// <summary>The sizes and magnitudes beyond which a model is refused. docs/limits.md states them.</summary>
internal static class Limits
{
    public const int UnitsPerGroup = 200;
}
