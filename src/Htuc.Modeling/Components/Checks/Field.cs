namespace Htuc.Modeling;

/// <summary>A place within a component: a property, maybe an entry of it by name, and maybe one period of that.</summary>
internal readonly record struct Field(string Member, string? Key = null, int? Period = null)
{
    public static implicit operator Field(string member) => new(member);

    public override string ToString() => Key is null ? Member : $"{Member}[{Wording.Quote(Key)}]";
}
