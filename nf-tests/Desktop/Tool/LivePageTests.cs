using System.Diagnostics;
using System.Net;
using PuppeteerSharp;

namespace nanoDisplays.Tests;

/// <summary>A test that needs Chrome or Chromium, and says so where there is none.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser is null ? "The live page is not tested: no Chromium or Chrome is on PATH or in BROWSER_PATH." : null;

    internal static string Browser => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { "chromium", "google-chrome", "chrome.exe" }.Select(name => Path.Combine(folder, name)))
        .Prepend(Environment.GetEnvironmentVariable("BROWSER_PATH")).FirstOrDefault(File.Exists);
}

public class LivePageTests : Scratch
{
    private const string Counter = """
        int presses = 0;
        lcd.SelfRepair = true;
        new GpioController().OpenPin(4, PinMode.InputPullUp).ValueChanged += (_, e) => presses += e.ChangeType == PinEventTypes.Falling ? 1 : 0;
        Debug.WriteLine("<b>up</b>");
        while (true) { Show("Pressed " + presses); Thread.Sleep(50); }
        """;

    [Fact]
    public Task OnlyThePageItselfIsAnswered() => Serve(async url =>
    {
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        async Task<HttpStatusCode> Post(string header, string value) =>
            (await client.SendAsync(new HttpRequestMessage(HttpMethod.Post, url + "cut") { Headers = { { header, value } } })).StatusCode;
        Assert.StartsWith("http://127.0.0.1:", url);
        Assert.Equal(HttpStatusCode.NoContent, await Post("Origin", url.TrimEnd('/')));
        Assert.Equal(HttpStatusCode.Forbidden, await Post("Origin", "http://other.test"));
        Assert.Equal(HttpStatusCode.Forbidden, await Post("Host", $"other.test:{new Uri(url).Port}"));
    });

    [BrowserFact]
    public Task ThePageShowsTheGlassTakesPressesAndFollowsTheSource() => Serve(async url =>
    {
        // Chromium does not start as root with its sandbox.
        string[] arguments = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : []];
        await using IBrowser browser = await Puppeteer.LaunchAsync(new LaunchOptions { ExecutablePath = BrowserFactAttribute.Browser, Args = arguments });
        IPage page = await browser.NewPageAsync();
        await page.GoToAsync(url);
        Task Until(string test) => page.WaitForExpressionAsync(test, new WaitForFunctionOptions { PollingInterval = 30, Timeout = 60_000 });
        Task Reads(string text) => Until($"document.getElementById('glass').ariaLabel?.trim() === '{text}'");

        await Reads("Pressed 0");
        await page.ClickAsync("#inputs button");
        await Reads("Pressed 1");
        await page.Keyboard.PressAsync("1");
        await Reads("Pressed 2");
        Assert.Equal("<b>up</b>\n", await page.EvaluateExpressionAsync<string>("document.getElementById('output').textContent"));

        // The P's top left dot is dark.
        Assert.InRange(await page.EvaluateExpressionAsync<int>("document.getElementById('glass').getContext('2d').getImageData(0, 0, 1, 1).data[1]"), 1, 60);

        await page.ClickAsync("#plug");
        await Reads("");
        await Until("document.getElementById('plug').textContent === 'Plug in'");
        await page.ClickAsync("#plug");
        await Reads("Pressed 2");
        await page.ClickAsync("#restart");
        await Reads("Pressed 0");

        Save("P.cs", RunTests.Program("Shw();"));
        await Until("document.getElementById('error').textContent.includes('P.cs(5,')");
        await Reads("Pressed 0");
        Save("P.cs", RunTests.Program("Show(\"Hung\"); while (true) { }"));
        await Reads("Hung");
        Save("P.cs", RunTests.Program("Show(\"Gone\"); throw new Exception(\"oops\");"));
        await Until("document.getElementById('error').textContent.includes('oops')");
        await Reads("Gone");
    });

    private async Task Serve(Func<string, Task> test)
    {
        string[] arguments = [typeof(Cli.Program).Assembly.Location, "run", Save("P.cs", RunTests.Program(Counter)), "--panel", "amc1602", "--serve", "--watch", "--seconds", "300"];
        using Process tool = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        try
        {
            await test((await tool.StandardOutput.ReadLineAsync()).Split(' ')[1]);
        }
        finally
        {
            tool.Kill(entireProcessTree: true);
        }
    }
}
