using System.Globalization;
using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace nanoDisplays.Cli.Run.Live;

/// <summary>Serves the live page on the loopback address, to that page alone.</summary>
internal sealed class LiveServer : IDisposable
{
    private const int FrameMilliseconds = 30;

    private static readonly Dictionary<string, (string File, string Type)> s_files = new()
    {
        ["/"] = ("page.html", "text/html"),
        ["/page.js"] = ("page.js", "text/javascript"),
        ["/page.css"] = ("page.css", "text/css"),
    };

    private readonly LiveSession _session;
    private readonly string _panel;
    private readonly CancellationToken _quit;
    private readonly WebApplication _application;

    internal LiveServer(LiveSession session, int port, string panel, CancellationToken quit)
    {
        (_session, _panel, _quit) = (session, panel, quit);

        // An empty builder reads no settings, so nothing in the environment can add an address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server => server.Listen(IPAddress.Loopback, port));
        _application = builder.Build();
        _application.Run(Answer);
        try
        {
            _application.StartAsync(quit).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            throw new UserError($"cannot listen on port {port}: {error.Message} Choose another with --port");
        }
    }

    internal string Url => _application.Urls.Single() + "/";

    public void Dispose() => ((IDisposable)_application).Dispose();

    // Another site's page can reach a loopback address through the browser, also by a name of its own that resolves to it.
    private static bool IsOurs(HttpRequest request) =>
        request.Host.Host is "127.0.0.1" or "localhost" && (request.Host.Port ?? 80) == request.HttpContext.Connection.LocalPort
        && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}");

    private async Task Answer(HttpContext context)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);
        response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src data:; frame-ancestors 'none'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        if (!IsOurs(request))
        {
            response.StatusCode = StatusCodes.Status403Forbidden;
        }
        else if (HttpMethods.IsPost(request.Method))
        {
            double Number(string name) => double.TryParse(request.Query[name], CultureInfo.InvariantCulture, out double value) ? value : -1;
            bool done = _session.Do($"{request.Path}".TrimStart('/'), (int)Number("pin"), Number("value"));
            response.StatusCode = done ? StatusCodes.Status204NoContent : StatusCodes.Status404NotFound;
        }
        else if (request.Path == "/events")
        {
            await SendEvents(response, context.RequestAborted);
        }
        else if (s_files.TryGetValue($"{request.Path}", out var file))
        {
            using var text = new StreamReader(typeof(LiveServer).Assembly.GetManifestResourceStream(file.File)!);
            response.ContentType = $"{file.Type}; charset=utf-8";
            await response.WriteAsync((await text.ReadToEndAsync()).Replace("{panel}", _panel));
        }
        else
        {
            response.StatusCode = StatusCodes.Status404NotFound;
        }
    }

    private async Task SendEvents(HttpResponse response, CancellationToken gone)
    {
        response.ContentType = "text/event-stream";
        for (string sent = ""; !gone.IsCancellationRequested && !_quit.IsCancellationRequested; await Task.Delay(FrameMilliseconds, CancellationToken.None))
        {
            string state = JsonSerializer.Serialize(_session.Snapshot(), JsonSerializerOptions.Web);
            if (state != sent)
            {
                await response.WriteAsync($"data: {sent = state}\n\n", CancellationToken.None);
            }
        }
    }
}
