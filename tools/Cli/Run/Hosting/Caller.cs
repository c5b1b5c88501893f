using System.Diagnostics;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>Finds the program's own lines on a stack.</summary>
internal static class Caller
{
    internal static bool IsUsers(StackFrame frame) => AssemblyOf(frame).StartsWith(DeviceCompiler.UserPrefix, StringComparison.Ordinal);

    internal static bool IsPackages(StackFrame frame) => AssemblyOf(frame).StartsWith(Linking.TypeMap.PackagePrefix, StringComparison.Ordinal);

    /// <summary>File and line of each of the program's frames, the innermost first.</summary>
    internal static IEnumerable<string> Places(StackTrace stack) =>
        stack.GetFrames().Where(frame => frame.GetFileName() is not null && IsUsers(frame)).Select(frame => $"{frame.GetFileName()}({frame.GetFileLineNumber()})");

    /// <summary>A member as a program would write it.</summary>
    internal static string Name(string? type, string member) => member is ".ctor" or ".cctor" ? $"new {type}" : $"{type}.{member.Replace("get_", "").Replace("set_", "")}";

    private static string AssemblyOf(StackFrame frame) => frame.GetMethod()?.Module.Assembly.GetName().Name ?? "";
}
