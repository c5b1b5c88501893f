using System.Diagnostics.CodeAnalysis;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>CoreLibrary's Thread, under the scheduler.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The semaphore lives as long as the process.")]
public sealed class Thread(ThreadStart start)
{
    private const int StackBytes = 16 << 20;

    private static int s_count;

    private readonly SemaphoreSlim _turn = new(0);
    private bool _started;
    private bool _aborted;

    public static Thread CurrentThread => Scheduler.Current.Running;

    public int ManagedThreadId { get; } = ++s_count;

    public ThreadPriority Priority { get; set; } = ThreadPriority.Normal;

    public bool IsAlive { get; private set; }

    public ThreadState ThreadState => this switch
    {
        { _started: false } => ThreadState.Unstarted,
        { IsAlive: false } => ThreadState.Stopped,
        { IsSuspended: true } => ThreadState.Suspended,
        _ => this == CurrentThread ? ThreadState.Running : ThreadState.WaitSleepJoin,
    };

    internal long WakeAt { get; set; }

    internal Func<bool>? Condition { get; set; }

    internal bool IsSuspended { get; private set; }

    public static void Sleep(int millisecondsTimeout) => Scheduler.Current.Wait(Scheduler.Current.After(millisecondsTimeout), null);

    public static void Sleep(TimeSpan timeout) => Sleep((int)Math.Min(timeout.TotalMilliseconds, int.MaxValue));

    public static void SpinWait(int iterations) => Scheduler.Current.Work(Math.Min(iterations, 1));

    public void Start()
    {
        _started = IsAlive = _started ? throw new InvalidOperationException("The thread has been started already.") : true;
        Scheduler.Current.Add(this);
        new System.Threading.Thread(Live, StackBytes) { IsBackground = true }.Start();
    }

    public void Abort()
    {
        _aborted = true;
        Sleep(0);
    }

    public void Suspend()
    {
        IsSuspended = true;
        Sleep(0);
    }

    public void Resume() => IsSuspended = false;

    public void Join() => Join(Timeout.Infinite);

    public bool Join(int millisecondsTimeout) => Scheduler.Current.Wait(Scheduler.Current.After(millisecondsTimeout), () => !IsAlive);

    public bool Join(TimeSpan timeout) => Join((int)timeout.TotalMilliseconds);

    internal bool CanRun(long now) => _aborted || (!IsSuspended && (now >= WakeAt || Condition?.Invoke() == true));

    internal void GiveTurn() => _turn.Release();

    internal void AwaitTurn()
    {
        _turn.Wait();
        if (_aborted)
        {
            throw new ThreadInterruptedException();
        }
    }

    private void Live()
    {
        try
        {
            AwaitTurn();
            start();
        }
        catch (Exception error)
        {
            if (!_aborted)
            {
                ProgramHost.Current.Crash(error);
            }
        }

        IsAlive = false;
        Scheduler.Current.End(this);
    }
}
