using System.Reflection;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>Tells the tool which drivers the program starts, and when it has drawn what no flush has sent. The program has its own copy of the libraries, so they are read by name.</summary>
public static class DisplayWatch
{
    private static bool s_hasUnsent;

    public static void Start(object display)
    {
        object? canvas = Get(display, nameof(PixelDisplay.Canvas));
        object cells = Get(display, "Panel") ?? display;
        (object? width, object? height) = canvas is null ? (Get(cells, "Columns"), Get(cells, "Rows")) : (Get(canvas, "Width"), Get(canvas, "Height"));
        var driver = new Driver(display.GetType().Name, (int)Get(Get(display, "Bus")!, nameof(DisplayBus.Address))!, canvas is not null, (int)width!, (int)height!);
        ProgramHost.Current.Tool.Tell(Message.Driver, driver.Write);
        Flush(display);
    }

    public static void Draw(object surface) => Report(hasUnsent: true);

    public static void Flush(object display) => Report(hasUnsent: false);

    private static void Report(bool hasUnsent)
    {
        if (hasUnsent != s_hasUnsent)
        {
            s_hasUnsent = hasUnsent;
            ProgramHost.Current.Tool.Tell(Message.Unsent, output => output.Write(hasUnsent));
        }
    }

    private static object? Get(object owner, string name) => owner.GetType().GetMember(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).FirstOrDefault() switch
    {
        PropertyInfo property => property.GetValue(owner),
        FieldInfo field => field.GetValue(owner),
        _ => null,
    };
}
