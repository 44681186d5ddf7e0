using System.Diagnostics;

namespace Deflection.BrowserTests;

/// <summary>A second page uses the first in a frame and reports back, so that no driver must match this Firefox.</summary>
public class FirefoxTests(Site site) : IClassFixture<Site>
{
    private const string Driver = """
        <iframe src="index.html" width="1200" height="900"></iframe>
        <script type="module">
          const find = async selector => {
            for (;; await new Promise(resolve => setTimeout(resolve, 100))) {
              const found = frames[0].document.querySelector(selector);
              if (found) return found;
            }
          };
          await find('#diagrams svg');
          (await find('[data-part="supports[1]"]')).dispatchEvent(new KeyboardEvent('keydown', { key: 'Delete', bubbles: true }));
          (await find('#tab-practise')).click();
          await find('#question p');
          (await find('#working')).value = 'R_A = wL';
          (await find('#check')).click();
          await find('#lines math');
          fetch('report?' + encodeURIComponent((await find('.verdict')).textContent));
        </script>
        """;

    [Fact]
    public async Task The_page_draws_solves_and_marks()
    {
        var profile = Directory.CreateTempSubdirectory();
        var driver = Path.Combine(Site.Folder, "driver.html");
        await File.WriteAllTextAsync(driver, Driver);
        using var firefox = Process.Start(
            Environment.GetEnvironmentVariable("FIREFOX") ?? Site.OnPath("firefox-esr"),
            ["--headless", "--no-remote", "--profile", profile.FullName, $"{site.Origin}/beams/driver.html"]);
        try
        {
            (await site.Report.WaitAsync(TimeSpan.FromMinutes(2))).Should().StartWith("Correct");
        }
        finally
        {
            firefox.Kill(entireProcessTree: true);
            await firefox.WaitForExitAsync();
            profile.Delete(recursive: true);
            File.Delete(driver);
        }
    }
}
