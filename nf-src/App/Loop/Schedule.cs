using System;

namespace nanoDisplays.Widgets
{
    // The tasks that run at a period, on the steady clock.
    internal sealed class Schedule
    {
        // When the next task is due, or earlier.
        internal long Due;

        private Task _first;
        private Task _last;

        internal static void Check(int milliseconds) => Ranges.Check(nameof(milliseconds), milliseconds, 1, int.MaxValue);

        internal void Add(int milliseconds, Action action)
        {
            var task = new Task { Period = milliseconds, Action = action };
            if (_first == null)
            {
                _first = task;
            }
            else
            {
                _last.Next = task;
            }

            _last = task;
            Due = 0;
        }

        internal void RunDue()
        {
            if (Clock.Milliseconds < Due)
            {
                return;
            }

            for (Task task = _first; task != null; task = task.Next)
            {
                task.RunIfDue();
            }

            long due = long.MaxValue;
            for (Task task = _first; task != null; task = task.Next)
            {
                if (task.Due < due)
                {
                    due = task.Due;
                }
            }

            Due = due;
        }

        private sealed class Task
        {
            internal Task Next;
            internal Action Action;
            internal int Period;
            internal long Due;

            private bool _hasRun;

            // A long task may turn the loop itself.
            private bool _isRunning;

            internal void RunIfDue()
            {
                long now = Clock.Milliseconds;
                if (now < Due)
                {
                    return;
                }

                Plan(now);
                if (_isRunning)
                {
                    return;
                }

                _isRunning = true;
                try
                {
                    Action();
                }
                finally
                {
                    _isRunning = false;
                }
            }

            // Runs stay on the beat of the first, so lateness never adds up.
            private void Plan(long now)
            {
                Due = (_hasRun ? Due : now) + Period;
                _hasRun = true;
                if (Due <= now)
                {
                    // After a stall, the next beat that is at least half a period away.
                    long missed = (now + (Period / 2) - Due) / Period;
                    Due += (missed + 1) * Period;
                }
            }
        }
    }
}
