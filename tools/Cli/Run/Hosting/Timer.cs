namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>CoreLibrary's Timer, under the scheduler.</summary>
public sealed class Timer : IDisposable
{
    private long _due;
    private long _period;
    private int _changes;
    private bool _disposed;

    public Timer(TimerCallback callback, object? state, int dueTime, int period)
    {
        Change(dueTime, period);
        new Thread(() =>
        {
            while (!_disposed)
            {
                int changes = _changes;
                if (!Scheduler.Current.Wait(_due, () => _changes != changes))
                {
                    _due = _period > 0 ? Math.Max(_due + (_period * 1000), Scheduler.Current.Now) : Scheduler.Never;
                    callback(state);
                }
            }
        }).Start();
    }

    public Timer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        : this(callback, state, (int)dueTime.TotalMilliseconds, (int)period.TotalMilliseconds)
    {
    }

    public bool Change(int dueTime, int period)
    {
        (_due, _period) = (Scheduler.Current.After(dueTime), period);
        _changes++;
        return true;
    }

    public bool Change(TimeSpan dueTime, TimeSpan period) => Change((int)dueTime.TotalMilliseconds, (int)period.TotalMilliseconds);

    public void Dispose() => _disposed = Change(Timeout.Infinite, 0);
}
