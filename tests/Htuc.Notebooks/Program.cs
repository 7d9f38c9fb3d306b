// Runs a notebook's cells in the .NET Interactive kernel: Htuc.Notebooks NOTEBOOK FEED.
// It fails if a cell does, or if the notebook shows no table or no chart.
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.PackageManagement;

var (notebook, feed) = (Path.GetFullPath(args[0]), Path.GetFullPath(args[1]));
var cells = JsonNode.Parse(File.ReadAllText(notebook))["cells"].AsArray()
    .Where(cell => (string)cell["cell_type"] == "code")
    .Select(cell => string.Concat(cell["source"].AsArray().Select(line => (string)line)))
    .ToList();
Environment.CurrentDirectory = Path.GetDirectoryName(notebook);

var csharp = new CSharpKernel().UseKernelHelpers().UseNugetDirective((kernel, packages) =>
{
    kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
    return Task.CompletedTask;
}, forceRestore: true);
using var kernels = new CompositeKernel { csharp };
kernels.DefaultKernelName = csharp.Name;
Formatter.DefaultMimeType = "text/html";

var (tables, charts) = (0, 0);
foreach (var code in cells.Prepend($"#i \"nuget:{feed}\""))
{
    var events = (await kernels.SendAsync(new SubmitCode(code))).Events;
    if (events.OfType<CommandFailed>().FirstOrDefault() is { } failure)
    {
        Console.Error.WriteLine($"{Path.GetFileName(notebook)}: this cell failed.\n{code}\n{failure.Message}");
        return 1;
    }

    foreach (var html in events.OfType<ReturnValueProduced>().Select(value => value.FormattedValues.First().Value))
    {
        var isChart = html.Contains("<svg", StringComparison.Ordinal);
        charts += isChart ? 1 : 0;
        tables += html.Contains("<table", StringComparison.Ordinal) ? 1 : 0;
        Console.Write(isChart ? "" : AsText(html) + "\n");
    }
}

Console.WriteLine($"{Path.GetFileName(notebook)}: {cells.Count} cells, {tables} tables, {charts} charts");
return tables > 0 && charts > 0 ? 0 : 1;

static string AsText(string html) =>
    Regex.Replace(html.Replace("</tr>", "\n").Replace("</td>", "\t"), "(?s)<style>.*?</style>|<[^>]+>", "").Trim();
