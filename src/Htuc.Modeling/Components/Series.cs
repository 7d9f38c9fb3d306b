using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Htuc.Modeling;

/// <summary>
/// One number for every period, written <c>420</c>, or one number per period, written <c>[420, 510, 640]</c>. The default is 0.
/// </summary>
[CollectionBuilder(typeof(Series), nameof(Create))]
public readonly struct Series : IEnumerable<double>, IEquatable<Series>
{
    private readonly double constant;
    private readonly double[]? values;

    private Series(double constant, double[]? values) => (this.constant, this.values) = (constant, values);

    /// <summary>Whether this is one number that stands for every period.</summary>
    public bool IsConstant => values is null;

    /// <summary>The number of periods listed, or null for a constant.</summary>
    public int? Length => values?.Length;

    /// <summary>The smallest value. It takes one pass over the periods.</summary>
    public double Min => values is { Length: > 0 } ? values.Min() : constant;

    /// <summary>The largest value. It takes one pass over the periods.</summary>
    public double Max => values is { Length: > 0 } ? values.Max() : constant;

    /// <summary>The value in a period, counted from 0.</summary>
    public double this[int period] => values is null ? constant : values[period];

    /// <summary>The same value in every period.</summary>
    public static implicit operator Series(double value) => new(value, null);

    /// <summary>A copy of one value per period.</summary>
    public static implicit operator Series(double[] values) => Create(values ?? throw new ArgumentNullException(nameof(values)));

    /// <summary>Whether both are the same constant or the same list.</summary>
    public static bool operator ==(Series left, Series right) => left.Equals(right);

    /// <summary>Whether the two differ in form or in a value.</summary>
    public static bool operator !=(Series left, Series right) => !left.Equals(right);

    /// <summary>A copy of one value per period.</summary>
    public static Series Create(ReadOnlySpan<double> values) => new(0, values.ToArray());

    /// <summary>The values in the first <paramref name="periods"/> periods, as a new array.</summary>
    public double[] ToArray(int periods)
    {
        var values = new double[periods];
        for (var t = 0; t < periods; t++)
        {
            values[t] = this[t];
        }

        return values;
    }

    /// <summary>Enumerates the listed values, or a constant once.</summary>
    public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)(values ?? [constant])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(Series other) =>
        IsConstant == other.IsConstant && constant.Equals(other.constant) && values.AsSpan().SequenceEqual(other.values);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Series other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Length, Max);

    /// <inheritdoc/>
    public override string ToString()
    {
        var values = string.Join(", ", this.Select(value => value.ToString(CultureInfo.InvariantCulture)));
        return IsConstant ? values : $"[{values}]";
    }

    /// <summary>This series with another value in some periods.</summary>
    internal Series With(Horizon horizon, Range periods, double value)
    {
        ArgumentNullException.ThrowIfNull(horizon);
        if (Length is { } length && length != horizon.Periods)
        {
            throw new ArgumentException(
                $"The horizon has {horizon.Periods} periods, but the series has {length}.", nameof(horizon));
        }

        var (first, end) = (periods.Start.GetOffset(horizon.Periods), periods.End.GetOffset(horizon.Periods));
        if (first < 0 || first > end || end > horizon.Periods)
        {
            throw new ArgumentOutOfRangeException(nameof(periods), $"{periods} is not a range within 0..{horizon.Periods}.");
        }

        var values = ToArray(horizon.Periods);
        values.AsSpan(first..end).Fill(value);
        return new Series(0, values);
    }
}
