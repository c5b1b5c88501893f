namespace System.Threading
{
    public readonly struct CancellationToken
    {
        private readonly CancellationTokenSource _source;

        public CancellationToken(bool canceled)
        {
            _source = canceled ? new CancellationTokenSource() : null;
            _source?.Cancel();
        }

        internal CancellationToken(CancellationTokenSource source) => _source = source;

        public static CancellationToken None => default;

        public bool CanBeCanceled => _source != null;

        public bool IsCancellationRequested => CanBeCanceled && _source.IsCancellationRequested;

        public WaitHandle WaitHandle => _source?.Cancelled ?? new ManualResetEvent(false);

        public bool Equals(CancellationToken other) => _source == other._source;

        public CancellationTokenRegistration Register(Action callback)
        {
            if (IsCancellationRequested)
            {
                callback();
            }
            else if (CanBeCanceled)
            {
                _source.Callbacks.Add(callback);
            }

            return new CancellationTokenRegistration { Source = _source, Callback = callback };
        }

        public void ThrowIfCancellationRequested()
        {
            if (IsCancellationRequested)
            {
                throw new OperationCanceledException();
            }
        }
    }

    public struct CancellationTokenRegistration : IDisposable
    {
        internal CancellationTokenSource Source;
        internal Action Callback;

        public void Dispose() => Source?.Callbacks.Remove(Callback);
    }
}
