using System.Diagnostics;

namespace Htuc.Modeling.Tests.Support;

/// <summary>Loads a local page in an installed Chromium or Chrome. The test is skipped where there is none.</summary>
internal static class Chromium
{
    /// <returns>The page's DOM once it has loaded, and the browser's log, which holds the page's console.</returns>
    public static async Task<(string Dom, string Log)> LoadAsync(string page, string profileFolder)
    {
        string[] names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
        var browser = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        Assert.SkipWhen(browser is null, "There is no Chromium on the PATH.");
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND", "--enable-logging=stderr",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            $"--user-data-dir={profileFolder}", "--dump-dom", new Uri(page).AbsoluteUri,
        ];
        using var process = Process.Start(new ProcessStartInfo(browser, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        await using var kill = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        var texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (texts[0], texts[1]);
    }
}
