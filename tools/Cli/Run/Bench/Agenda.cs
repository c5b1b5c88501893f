namespace nanoDisplays.Cli.Run;

/// <summary>What is to happen on the bench, by its time in µs and then in the order in which it was planned.</summary>
internal sealed class Agenda
{
    private readonly PriorityQueue<Action, (long Time, long Order)> _planned = new();
    private long _count;

    internal long Next => _planned.TryPeek(out _, out (long Time, long Order) first) ? first.Time : Hosting.Scheduler.Never;

    internal void Add(long time, Action action) => _planned.Enqueue(action, (time, _count++));

    internal void DoNext() => _planned.Dequeue()();
}
