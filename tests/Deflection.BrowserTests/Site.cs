using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace Deflection.BrowserTests;

/// <summary>The published page, served as plain files from a subfolder on this machine, and a browser to open it.</summary>
public sealed class Site : IAsyncLifetime
{
    public static readonly string Folder = Environment.GetEnvironmentVariable("DEFLECTION_SITE");

    private readonly TaskCompletionSource<string> report = new();
    private WebApplication server;

    /// <summary>The path of each file that was asked for.</summary>
    public System.Collections.Concurrent.ConcurrentQueue<string> Served { get; } = new();

    /// <summary>What a page has sent to the address "report".</summary>
    public Task<string> Report => report.Task;

    public IBrowser Browser { get; private set; }

    public string Origin => server.Urls.Single();

    public string Address => $"{Origin}/beams/index.html";

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        server = builder.Build();
        server.Use((context, next) =>
        {
            Served.Enqueue(context.Request.Path.Value.Replace("/beams", "", StringComparison.Ordinal));
            if (context.Request.Path == "/beams/report")
            {
                report.TrySetResult(Uri.UnescapeDataString(context.Request.QueryString.Value[1..]));
            }

            return next(context);
        });
        server.UseStaticFiles(new StaticFileOptions { FileProvider = new PhysicalFileProvider(Folder), RequestPath = "/beams" });
        await server.StartAsync();

        // Chromium does not start as root with its sandbox.
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        Browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? OnPath("chromium"),
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", .. asRoot,
            ],
        });
    }

    public async Task DisposeAsync()
    {
        await Browser.DisposeAsync();
        await server.DisposeAsync();
    }

    public static string OnPath(string program) =>
        Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, program))
            .First(File.Exists);
}
