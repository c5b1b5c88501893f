namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>
/// Runs the program's threads one at a time, as nanoCLR does, on a clock of its own. Only the running thread calls it,
/// so it needs no lock, and every run takes the same course.
/// </summary>
/// <param name="now">The time at which the program starts, in µs.</param>
/// <param name="reach">Is asked to let the clock go on to a time, and returns how far it may. It does not return at the end of the run.</param>
internal sealed class Scheduler(long now, Func<long, long> reach)
{
    internal const long Never = long.MaxValue / 2;

    private const long TimeSlice = 20_000;
    private const long LookTime = 50;

    // The next to run comes first.
    private readonly List<Thread> _threads = [];
    private readonly long _began = now;
    private long _sliceEnd = now;

    internal static Scheduler Current { get; set; } = null!;

    /// <summary>The date at time 0.</summary>
    internal DateTime Start { get; set; }

    /// <summary>The µs since the program started.</summary>
    internal long Uptime => Now - _began;

    internal long Now { get; private set; } = now;

    internal Thread Running { get; private set; } = null!;

    internal long After(long milliseconds) => milliseconds < 0 ? Never : Now + (milliseconds * 1000);

    internal void Add(Thread thread) => _threads.Add(thread);

    /// <summary>Lets time pass for the running thread, and others have their turn if its slice is over.</summary>
    internal void Work(long microseconds)
    {
        Now += microseconds;
        if (Now >= _sliceEnd)
        {
            Advance(Now);
            Wait(Now, null);
        }
    }

    /// <summary>Lets time pass with no change of thread, as during a transfer.</summary>
    internal void Block(long microseconds) => Now += microseconds;

    /// <summary>The ms since the start, for a library that may be watching a pin: a look takes a moment, in which the world outside goes on.</summary>
    internal long LookAtClock()
    {
        Now += LookTime;
        Now = Math.Max(Now, reach(Now));
        return Uptime / 1000;
    }

    /// <summary>Runs other threads until a condition holds or a time has come, and says whether it holds.</summary>
    internal bool Wait(long until, Func<bool>? condition)
    {
        Thread self = Running;
        (self.WakeAt, self.Condition) = (until, condition);
        _threads.Remove(self);
        _threads.Add(self);
        RunNext();
        self.AwaitTurn();
        return condition?.Invoke() ?? false;
    }

    internal void End(Thread thread)
    {
        _threads.Remove(thread);
        RunNext();
    }

    /// <summary>Lets time pass with no thread running, until a condition holds or a time has come.</summary>
    internal void Doze(long until, Func<bool> condition)
    {
        while (Now < until && !condition())
        {
            Advance(until);
        }
    }

    internal void RunNext()
    {
        Thread? next;
        while ((next = _threads.Find(thread => thread.CanRun(Now))) is null)
        {
            Advance(_threads.Where(thread => !thread.IsSuspended).Select(thread => thread.WakeAt).DefaultIfEmpty(Never).Min());
        }

        Running = next;
        next.GiveTurn();
    }

    private void Advance(long to)
    {
        Now = Math.Max(Now, reach(to));
        _sliceEnd = Now + TimeSlice;
    }
}
