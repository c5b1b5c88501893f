using System.Reflection;
using nanoFramework.TestFramework;

namespace nanoDisplays.Tests;

public class DeviceTestsOnTheDesktop
{
    // The hardware tests need a board.
    private static readonly Dictionary<string, MethodInfo> s_tests = typeof(DeviceTests.CanvasTests).Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(TestClassAttribute)) && type != typeof(DeviceTests.HardwareTests))
        .SelectMany(type => type.GetMethods())
        .Where(method => method.IsDefined(typeof(TestMethodAttribute)))
        .ToDictionary(method => $"{method.DeclaringType.Name}.{method.Name}");

    public static TheoryData<string> Names => [.. s_tests.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Passes(string test) => s_tests[test].CreateDelegate<Action>(Activator.CreateInstance(s_tests[test].DeclaringType))();
}
