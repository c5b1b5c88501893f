namespace nanoDisplays
{
    // The way to a display that also has a supply or reset pin. If something has released those, the next write
    // takes them again and fails, so that the display is restored.
    internal sealed class PinnedBus : DisplayBus
    {
        internal readonly I2cDisplayBus Inner;

        private readonly Esp32Board _board;

        internal PinnedBus(Esp32Board board, I2cDisplayBus inner)
            : base(inner.BusId, inner.Address)
        {
            _board = board;
            Inner = inner;
        }

        public override int ClockHz => Inner.ClockHz;

        public override BusStatus Write(byte[] buffer, int offset, int count) => _board.RetakePins(silent: false) ? BusStatus.UnknownError : Inner.Write(buffer, offset, count);

        public override void Wait(int microseconds) => Inner.Wait(microseconds);

        internal override void Revive() => _board.RetakePins(silent: true);

        protected override void Dispose(bool disposing)
        {
            Inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
