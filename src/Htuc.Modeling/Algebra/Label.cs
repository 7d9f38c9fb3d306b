using System.Globalization;

namespace Htuc.Modeling.Algebra;

/// <summary>What a variable or a constraint is called, in the code, in an exported model and in messages.</summary>
/// <param name="Name">Its kind, such as <c>water_balance</c>.</param>
/// <param name="Owner">What it belongs to, such as a plant, or null.</param>
/// <param name="Period">Its period, from 0, or null.</param>
/// <param name="Index">Tells apart several of one kind, owner and period, such as planes; from 0, or null.</param>
public readonly record struct Label(string Name, object? Owner = null, int? Period = null, int? Index = null)
{
    /// <summary>The label as <c>name[owner,period,index]</c>, with the period and the index counted from 1.</summary>
    public override string ToString()
    {
        object?[] parts = [Owner, Period + 1, Index + 1];
        var given = parts.OfType<object>().Select(part => Convert.ToString(part, CultureInfo.InvariantCulture)).ToList();
        return given.Count == 0 ? Name : $"{Name}[{string.Join(',', given)}]";
    }
}
