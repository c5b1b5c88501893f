using System.Reflection;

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

    /// <summary>Is called once for each turn of a loop, which takes a board some microseconds.</summary>
    public static void Loop() => Scheduler.Current.Work(20);

    internal static MethodInfo? Find(Mono.Cecil.MethodReference called) =>
        called.DeclaringType.Scope.Name is "mscorlib" or "mscorlib.dll" && typeof(Differences).GetMethod(called.DeclaringType.Name + called.Name.Replace("get_", "").Replace(".ctor", "New")) is { } method
        && method.GetParameters().Length == called.Parameters.Count + (called.HasThis && called.Name != ".ctor" ? 1 : 0) ? method : null;
}
