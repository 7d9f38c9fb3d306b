using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace Htuc.Modeling.Tests.Support;

/// <summary>Which of the core library's types use which, read from their signatures and compiled code.</summary>
internal static partial class CompiledLibrary
{
    private const BindingFlags Own =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value, code => code.OperandType);

    /// <summary>Each use of one outermost type by another, both as a path such as "Grid/PtdfMatrix".</summary>
    public static IReadOnlyList<(string User, string Used)> Uses { get; } = ReadUses();

    private static List<(string User, string Used)> ReadUses()
    {
        var (library, root) = (typeof(HtucModel).Assembly, Repository.PathOf("src/Htuc.Modeling"));
        var folders = (
            from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let folder = Path.GetDirectoryName(Path.GetRelativePath(root, file)).Replace('\\', '/')
            where folder.Split('/')[0] is not ("obj" or "bin")
            from declaration in Declaration().Matches(File.ReadAllText(file))
            select (Name: declaration.Groups[1].Value, Folder: folder)).Distinct().ToDictionary();
        return [.. (
            from type in library.GetTypes()
            from used in TypesUsedBy(type).SelectMany(Parts)
            let use = (User: PathOf(type), Used: PathOf(used))
            where use.User is not null && use.Used is not null
            select use).Distinct()];

        string PathOf(Type type) => type.DeclaringType is { } outer ? PathOf(outer)
            : type.Assembly == library && type.Name.Split('`')[0] is var name && folders.TryGetValue(name, out var folder)
                ? $"{folder}/{name}".TrimStart('/')
                : null;
    }

    private static IEnumerable<Type> TypesUsedBy(Type type) =>
    [
        type.BaseType, .. type.GetInterfaces(), .. type.GetMembers(Own).SelectMany(TypesOf),
        .. type.GetMembers(Own).OfType<MethodBase>().SelectMany(MembersUsedBy).SelectMany(TypesOf),
    ];

    private static IEnumerable<Type> TypesOf(MemberInfo member) => member switch
    {
        Type type => [type],
        FieldInfo field => [field.DeclaringType, field.FieldType],
        MethodBase method =>
            [method.DeclaringType, (method as MethodInfo)?.ReturnType, .. method.GetParameters().Select(p => p.ParameterType)],
        _ => [],
    };

    private static IEnumerable<Type> Parts(Type type) =>
        type is null || type.IsGenericParameter ? []
        : type.HasElementType ? Parts(type.GetElementType())
        : [type, .. type.GenericTypeArguments.SelectMany(Parts)];

    private static IEnumerable<MemberInfo> MembersUsedBy(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var ownArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (var at = 0; at < code.Length;)
        {
            var first = code[at++];
            var operand = Operands[first == 0xFE ? (short)(0xFE00 | code[at++]) : first];
            if (operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                var token = BitConverter.ToInt32(code, at);
                yield return method.Module.ResolveMember(token, method.DeclaringType.GetGenericArguments(), ownArguments);
            }

            at += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(code, at),
                _ => 4,
            };
        }
    }

    [GeneratedRegex(@"^(?:public|internal) (?:[a-z]+ )+([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
