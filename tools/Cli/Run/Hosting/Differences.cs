using System.Reflection;
using System.Text;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The CoreLibrary members that desktop .NET lacks, or that would make two runs differ. Each is named after its type and member.</summary>
public static class Differences
{
    private static int s_randoms;

    public static DateTime DateTimeUtcNow() => Scheduler.Current.Start.AddTicks(Scheduler.Current.Now * 10);

    public static DateTime DateTimeToday() => DateTimeUtcNow().Date;

    public static Random RandomNew() => new(++s_randoms);

    public static TimeSpan TimeSpanFromHours(long value) => TimeSpan.FromHours((double)value);

    public static TimeSpan TimeSpanFromDays(long value) => TimeSpan.FromDays((double)value);

    public static DateTime DateTimeFromUnixTimeSeconds(long seconds) => DateTime.UnixEpoch.AddSeconds(seconds);

    public static long DateTimeToUnixTimeSeconds(ref DateTime time) => (long)(time - DateTime.UnixEpoch).TotalSeconds;

    public static char CharToLower(ref char c) => char.IsAscii(c) ? char.ToLowerInvariant(c) : c;

    public static char CharToUpper(ref char c) => char.IsAscii(c) ? char.ToUpperInvariant(c) : c;

    public static System.Collections.IEnumerator StringGetEnumerator(string text) => text.GetEnumerator();

    public static bool BitConverterIsLittleEndian() => BitConverter.IsLittleEndian;

    public static bool GuidTryParseGuidWithDashes(string text, out Guid result) => Guid.TryParseExact(text, "D", out result);

    public static ObjectDisposedException ObjectDisposedExceptionNew() => new(null);

    public static char StringBuilderItem(StringBuilder text, int index) => text[index];

    public static void StringBuilderSetItem(StringBuilder text, int index, char value) => text[index] = value;

    public static StringBuilder StringBuilderAppendLine(StringBuilder text) => text.Append("\r\n");

    public static StringBuilder StringBuilderAppendLine(StringBuilder text, string line) => text.Append(line).Append("\r\n");

    // Reflection finds the program and the plain types, and nothing else of the host's.
    public static Type? TypeGetType(string name) => ProgramHost.Current.Assemblies.Select(assembly => assembly.GetType(name.Split(',')[0])).FirstOrDefault(type => type is not null)
        ?? (typeof(object).Assembly.GetType(name.Split(',')[0]) is { Namespace: "System" or "System.Collections" } plain ? plain : null);

    public static Assembly AssemblyLoad(string name) => throw Natives.Missing("System.Reflection.Assembly.Load");

    public static Assembly AssemblyLoad(byte[] image) => throw Natives.Missing("System.Reflection.Assembly.Load");

    /// <summary>Is called once for each turn of a loop, which takes a board some microseconds.</summary>
    public static void Loop() => Scheduler.Current.Work(20);
}
