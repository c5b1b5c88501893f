namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>CoreLibrary's WaitHandle, under the scheduler.</summary>
public abstract class WaitHandle(bool isSet, bool resetsItself)
{
    public const int WaitTimeout = 0x102;

    private bool _isSet = isSet;

    public static bool WaitAll(WaitHandle[] waitHandles) => WaitAll(waitHandles, Timeout.Infinite, false);

    public static bool WaitAll(WaitHandle[] waitHandles, int millisecondsTimeout, bool exitContext) =>
        Scheduler.Current.Wait(Scheduler.Current.After(millisecondsTimeout), () => waitHandles.All(handle => handle._isSet)) && waitHandles.All(handle => handle.Take());

    public static int WaitAny(WaitHandle[] waitHandles) => WaitAny(waitHandles, Timeout.Infinite, false);

    public static int WaitAny(WaitHandle[] waitHandles, int millisecondsTimeout, bool exitContext) =>
        Scheduler.Current.Wait(Scheduler.Current.After(millisecondsTimeout), () => waitHandles.Any(handle => handle._isSet)) ? Array.FindIndex(waitHandles, handle => handle.Take()) : WaitTimeout;

    public virtual bool WaitOne() => WaitAll([this]);

    public virtual bool WaitOne(int millisecondsTimeout, bool exitContext) => WaitAll([this], millisecondsTimeout, exitContext);

    public bool Set() => _isSet = true;

    public bool Reset() => !(_isSet = false);

    private bool Take()
    {
        bool wasSet = _isSet;
        _isSet &= !resetsItself;
        return wasSet;
    }
}

public sealed class AutoResetEvent(bool initialState) : WaitHandle(initialState, resetsItself: true);

public sealed class ManualResetEvent(bool initialState) : WaitHandle(initialState, resetsItself: false);

/// <summary>What the lock statement calls. A thread may sleep within a lock, so the desktop's own would stop the scheduler.</summary>
public static class Monitor
{
    // Every call of the library's takes a lock, so this is also the time that such a call takes.
    private const int Microseconds = 100;

    private static readonly Dictionary<object, (Thread Owner, int Depth)> s_held = new(ReferenceEqualityComparer.Instance);
    private static int s_waiting;

    internal static bool AnyHeld => s_held.Count > 0;

    public static void Enter(object obj)
    {
        Scheduler scheduler = Scheduler.Current;
        scheduler.Work(Microseconds);
        if (s_waiting > 0)
        {
            // A thread that has been waiting goes first.
            scheduler.Wait(scheduler.Now, null);
        }

        if (s_held.TryGetValue(obj, out var held) && held.Owner != scheduler.Running)
        {
            s_waiting++;
            scheduler.Wait(Scheduler.Never, () => !s_held.ContainsKey(obj));
            s_waiting--;
        }

        s_held[obj] = (scheduler.Running, s_held.GetValueOrDefault(obj).Depth + 1);
    }

    public static void Enter(object obj, ref bool lockTaken)
    {
        Enter(obj);
        lockTaken = true;
    }

    public static void Exit(object obj)
    {
        (Thread owner, int depth) = s_held[obj];
        s_held[obj] = (owner, depth - 1);

        if (depth == 1 && s_held.Remove(obj) && IsDisplay(obj.GetType()))
        {
            ProgramHost.Current.Buses.EndFlush();
        }
    }

    // By name, since the program has its own copy of the libraries.
    private static bool IsDisplay(Type? type) => type is not null && (type.FullName == typeof(Display).FullName || IsDisplay(type.BaseType));
}
