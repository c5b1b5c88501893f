using System.Collections;

namespace System.Threading
{
    public class CancellationTokenSource : IDisposable
    {
        internal readonly ManualResetEvent Cancelled = new ManualResetEvent(false);
        internal readonly ArrayList Callbacks = new ArrayList();

        private Timer _timer;

        public CancellationTokenSource()
        {
        }

        public CancellationTokenSource(int millisecondsDelay) => CancelAfter(millisecondsDelay);

        public CancellationTokenSource(TimeSpan delay) => CancelAfter(delay);

        public bool IsCancellationRequested { get; private set; }

        public CancellationToken Token => new CancellationToken(this);

        public void Cancel() => Cancel(false);

        public void Cancel(bool throwOnFirstException)
        {
            IsCancellationRequested = true;
            Cancelled.Set();
            object[] callbacks = Callbacks.ToArray();
            Callbacks.Clear();
            foreach (Action callback in callbacks)
            {
                callback();
            }
        }

        public void CancelAfter(TimeSpan delay) => CancelAfter((int)delay.TotalMilliseconds);

        public void CancelAfter(int millisecondsDelay)
        {
            _timer?.Dispose();
            _timer = new Timer(state => Cancel(), null, millisecondsDelay, Timeout.Infinite);
        }

        public void Dispose()
        {
            _timer?.Dispose();
            GC.SuppressFinalize(this);
        }
    }
}
