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

    private const string Bench = """
        var keys = new Keys(); keys.AddKnob(14, 15); keys.AddButton(27, Key.Select);
        var adc = new System.Device.Adc.AdcController().OpenChannel(0);
        GpioPin relay = new GpioController().OpenPin(2, PinMode.Output);
        System.Device.Pwm.PwmChannel.CreateFromPin(5, 1000, 0.25).Start();
        1.5.ToString("0.0");
        for (int sum = 0; ; sum += keys.Read(50) switch { Key.Clockwise => 1, Key.Counterclockwise => -1, Key.Select => 10, _ => 0 }) { relay.Write(sum & 1); Show(sum + " " + adc.ReadValue()); }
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
        await using IBrowser browser = await Launch();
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

    [BrowserFact]
    public Task TheBenchHasSlidersAKnobNamedButtonsAndLamps() => Serve(async url =>
    {
        await using IBrowser browser = await Launch();
        IPage page = await browser.NewPageAsync();
        await page.GoToAsync(url);
        Task Until(string test) => page.WaitForExpressionAsync(test, new WaitForFunctionOptions { PollingInterval = 30, Timeout = 60_000 });
        Task Reads(string text) => Until($"document.getElementById('glass').ariaLabel?.trim() === '{text}'");
        Task Says(string id, string text) => Until($"document.getElementById('{id}').textContent.includes('{text}')");

        await Says("output", "up");
        Save("P.cs", "using nanoDisplays.Widgets;" + RunTests.Program(Bench));
        await Reads("0 2048");
        await Says("inputs", "Select");
        await Says("sliders", "21 °C");
        await Says("warnings", "0.0");
        Assert.Equal("", await page.EvaluateExpressionAsync<string>("document.getElementById('output').textContent"));

        await page.Keyboard.PressAsync("ArrowRight");
        await page.HoverAsync(".dial");
        await page.Mouse.WheelAsync(0, 100);
        await Reads("2 2048");
        await page.Keyboard.PressAsync("ArrowLeft");
        await Reads("1 2048");
        await Says("lamps", "GPIO 2: high");
        await Says("lamps", "PWM on GPIO 5: 25 %");

        for (int press = 0; press < 20; press++)
        {
            await page.Keyboard.PressAsync("1");
        }

        await Reads("201 2048");
        await page.FocusAsync("#sliders label:last-child input");
        await page.Keyboard.PressAsync("End");
        await Reads("201 4095");

        // The slider has the focus, and the knob still gets the arrows, and the wheel over the screen.
        await page.Keyboard.PressAsync("ArrowUp");
        await Reads("202 4095");
        await page.Keyboard.PressAsync("ArrowDown");
        await Reads("201 4095");
        await page.HoverAsync("#glass");
        await page.Mouse.WheelAsync(0, 100);
        await Reads("202 4095");

        await page.ClickAsync("#cut");
        await Says("warnings", "SelfRepair");
        Save("P.cs", RunTests.Program("Show(\"Next\"); Thread.Sleep(-1);"));
        await Reads("Next");
        await Until("!/0\\.0|SelfRepair/.test(document.getElementById('warnings').textContent)");
    });

    // Chromium does not start as root with its sandbox.
    private static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = BrowserFactAttribute.Browser,
        Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : []],
    });

    private async Task Serve(Func<string, Task> test)
    {
        string[] arguments = [typeof(Cli.Program).Assembly.Location, "run", Save("P.cs", RunTests.Program(Counter)), "--panel", "amc1602", "--serve", "--watch", "--seconds", "300", "--sensor", "aht20"];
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
