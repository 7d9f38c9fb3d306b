using System.Text.RegularExpressions;

namespace Htuc.Modeling.Tests.Docs;

public sealed class ManualTests
{
    private static readonly string[] Pages =
    [
        Repository.PathOf("README.md"),
        Repository.PathOf("samples/README.md"),
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md"),
        .. Directory.GetDirectories(Repository.PathOf("src")).SelectMany(package => Directory.GetFiles(package, "README.md")),
    ];

    [Fact]
    public void Every_csharp_block_is_compiled_text()
    {
        var regions = Directory.GetFiles(Repository.PathOf("tests"), "*Snippets.cs", SearchOption.AllDirectories)
            .SelectMany(file => Captures(File.ReadAllText(file), @"(?s)#region[^\n]*\n(.*?)#endregion")).Select(Lines).ToList();
        var samples = Directory.GetFiles(Repository.PathOf("samples"), "*.cs").Select(File.ReadAllText).Select(Lines).ToList();
        var blocks = Pages.SelectMany(
            page => Captures(File.ReadAllText(page), @"(?s)```(?:csharp|cs|c#)\n(.*?)```"), (page, code) => (page, code));

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.True(
            regions.Contains(Lines(block.code)) || samples.Exists(sample => sample.Contains(Lines(block.code))),
            $"{block.page} has a block that is neither a #region of a Snippets file nor part of a sample:\n{block.code}"));
    }

    [Fact]
    public void Every_link_leads_somewhere()
    {
        var broken =
            from page in Pages
            from link in Links(page)
            let parts = link.Split('#')
            let target = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), parts[0])
            where !Path.Exists(target) || (parts.Length > 1 && !Anchors(target).Contains(parts[1]))
            select $"{Path.GetRelativePath(Repository.Root, page)}: {link}";

        Assert.Equal("", string.Join('\n', broken));
    }

    [Theory]
    [InlineData("docs", "*.md")]
    [InlineData("samples", "*.cs")]
    public void The_index_lists_every_file(string folder, string pattern) => Assert.Empty(
        Directory.GetFiles(Repository.PathOf(folder), pattern).Select(Path.GetFileName)
            .Except([.. Links(Repository.PathOf($"{folder}/README.md")), "README.md"]));

    [Fact]
    public void The_model_page_names_every_constraint()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/model.md"))
            + File.ReadAllText(Repository.PathOf("docs/formulations.md"));
        var names = Directory.GetFiles(Repository.PathOf("src/Htuc.Modeling/Formulations"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Captures(File.ReadAllText(file), @"(?:\.Add|\.AddScreened|new Label)\(""([a-z_]+)"""))
            .ToHashSet();

        Assert.Contains("water_balance", names);
        Assert.All(names, name => Assert.Contains($"`{name}`", manual));
    }

    private static IEnumerable<string> Captures(string text, string pattern) =>
        Regex.Matches(text.ReplaceLineEndings("\n"), pattern).Select(match => match.Groups[1].Value);

    /// <summary>Code without its indentation, with a line end on both sides of every line.</summary>
    private static string Lines(string code) => $"\n{string.Join('\n', code.Trim().Split('\n').Select(line => line.Trim()))}\n";

    private static string Prose(string page) => Regex.Replace(File.ReadAllText(page), "(?s)```.*?```", "");

    private static IEnumerable<string> Links(string page) =>
        Captures(Prose(page), @"\]\(([^)\s]+)\)").Where(link => !link.Contains("://"));

    private static IEnumerable<string> Anchors(string page) => Captures(Prose(page), "(?m)^#+ (.*)$")
        .Select(heading => Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
