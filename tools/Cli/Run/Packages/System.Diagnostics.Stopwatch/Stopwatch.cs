namespace System.Diagnostics
{
    // As on a board, it counts whole milliseconds, and Start begins again from zero.
    public class Stopwatch
    {
        public static readonly long Frequency = TimeSpan.TicksPerSecond;
        public static readonly bool IsHighResolution;

        private long _started;
        private long _stopped;

        public bool IsRunning { get; private set; }

        public long ElapsedTicks => (IsRunning ? GetTimestamp() : _stopped) - _started;

        public long ElapsedMilliseconds => ElapsedTicks / TimeSpan.TicksPerMillisecond;

        public TimeSpan Elapsed => new TimeSpan(ElapsedTicks);

        public static extern long GetTimestamp();

        public static Stopwatch StartNew() => new Stopwatch { _started = GetTimestamp(), IsRunning = true };

        public void Start()
        {
            _started = GetTimestamp();
            IsRunning = true;
        }

        public void Restart() => Start();

        public void Stop()
        {
            _stopped = GetTimestamp();
            IsRunning = false;
        }

        public void Reset()
        {
            Stop();
            _started = _stopped;
        }
    }
}
