namespace Antmicro.Renode.Peripherals.Bench
{
    using System;
    using System.IO;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Time;

    // The board's time in microseconds, and the file of what happened, in the lines that tools/Build/Emulation/BoardEvent.cs reads.
    internal static class Timeline
    {
        private static readonly StreamWriter s_events = new StreamWriter("events.txt") { AutoFlush = true };

        // Exact within the processor's slice of time too.
        internal static double Now(IMachine machine)
        {
            if (machine.SystemBus.TryGetCurrentCPU(out var cpu))
            {
                cpu.SyncTime();
            }

            return machine.ClockSource.CurrentValue.TotalMicroseconds;
        }

        internal static void After(IMachine machine, double microseconds, Action action) =>
            machine.ScheduleAction(TimeInterval.FromMicroseconds((ulong)Math.Max(microseconds, 1)), _ => action());

        internal static void Record(double time, string what) => s_events.WriteLine($"{time:0} {what}");
    }
}
