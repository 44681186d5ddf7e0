using System.Collections.Concurrent;

namespace Deflection.BrowserTests;

/// <summary>One user's tab. When it closes, no script may have failed and nothing may have come from another host.</summary>
internal sealed class Visit : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = new();
    private readonly DirectoryInfo files = Directory.CreateTempSubdirectory();
    private IBrowserContext context;

    public IPage Page { get; private set; }

    public static async Task<Visit> Open(Site site, int width = 1280, string address = null)
    {
        var visit = new Visit();
        var downloads = new DownloadBehavior { Policy = DownloadPolicy.Allow, DownloadPath = visit.files.FullName };
        visit.context = await site.Browser.CreateBrowserContextAsync(new() { DownloadBehavior = downloads });
        var session = await site.Browser.Target.CreateCDPSessionAsync();
        string[] permissions = ["clipboardReadWrite", "clipboardSanitizedWrite"];
        await session.SendAsync("Browser.grantPermissions", new { origin = site.Origin, browserContextId = visit.context.Id, permissions });
        var page = visit.Page = await visit.context.NewPageAsync();
        page.DefaultTimeout = 60_000;
        page.PageError += (_, error) => visit.faults.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            if (!sent.Request.Url.Replace("blob:", "", StringComparison.Ordinal).StartsWith(site.Origin, StringComparison.Ordinal)
                && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                visit.faults.Enqueue($"It fetched {sent.Request.Url}.");
            }
        };
        await page.SetViewportAsync(new() { Width = width, Height = 850 });
        await page.GoToAsync(address ?? site.Address);
        await visit.Solved();
        return visit;
    }

    public static string Field(string place) => $"input[data-place='{place}']";

    public Task Until(string condition) => Page.WaitForExpressionAsync(condition, new() { PollingInterval = 30 });

    public Task Solved() => Until("document.querySelector('#figure svg') && !document.querySelector('.stale') && document.body.ariaBusy === 'false'");

    public async Task<string> Text(string selector)
    {
        await Until($"document.querySelector(\"{selector}\")?.textContent");
        return await Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);
    }

    public Task<string> Value(string selector) => Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).value", selector);

    public Task<string[]> Formulas() => Page.EvaluateExpressionAsync<string[]>(
        "[...document.querySelector('#solution').shadowRoot.querySelectorAll('[data-latex]')].map(formula => formula.dataset.latex)");

    public Task<string> SolutionText() => Page.EvaluateExpressionAsync<string>("document.querySelector('#solution').shadowRoot.textContent");

    public async Task Type(string selector, string text)
    {
        await Page.EvaluateFunctionAsync("selector => { const field = document.querySelector(selector); field.focus(); field.select(); }", selector);
        await Page.Keyboard.SendCharacterAsync(text);
    }

    /// <summary>Types into the field in focus and those after it, with Tab between them.</summary>
    public async Task Fill(params string[] texts)
    {
        await Page.Keyboard.TypeAsync(texts[0]);
        foreach (var text in texts[1..])
        {
            await Page.Keyboard.PressAsync("Tab");
            await Page.Keyboard.TypeAsync(text);
        }
    }

    public async Task Write(string problem)
    {
        await Page.ClickAsync("#show-file");
        await Type("#text", problem);
    }

    public async Task<string> FileText()
    {
        await Page.ClickAsync("#show-file");
        return await Value("#text");
    }

    public async Task OpenFile(byte[] content)
    {
        var path = Path.Combine(files.FullName, "opened.json");
        await File.WriteAllBytesAsync(path, content);
        await (await Page.QuerySelectorAsync("#picker")).UploadFileAsync(path);
    }

    public async Task<string> Copied(Func<Task> action)
    {
        await Page.EvaluateExpressionAsync("document.querySelector('#message').textContent = ''");
        await action();
        await Until("document.querySelector('#message').textContent.startsWith('Copied')");
        return await Page.EvaluateExpressionAsync<string>("navigator.clipboard.readText()");
    }

    public async Task<string> Downloaded(string selector, string name)
    {
        await Page.ClickAsync(selector);
        var path = Path.Combine(files.FullName, name);
        for (var wait = 0; wait < 900 && !(File.Exists(path) && new FileInfo(path).Length > 0); wait++)
        {
            await Task.Delay(100);
        }

        return await File.ReadAllTextAsync(path);
    }

    /// <summary>Keeps a picture for a person to look at, where DEFLECTION_SCREENSHOTS names a folder.</summary>
    public Task Photograph(string name) => Environment.GetEnvironmentVariable("DEFLECTION_SCREENSHOTS") is { } folder
        ? Page.ScreenshotAsync(Path.Combine(Directory.CreateDirectory(folder).FullName, $"{name}.png"), new() { FullPage = true })
        : Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await context.CloseAsync();
        files.Delete(recursive: true);
        faults.Should().BeEmpty();
    }
}
