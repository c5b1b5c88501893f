namespace nanoDisplays
{
    // The way to a display that also has a supply or reset pin. If something has released those, the next write
    // takes them again and fails, so that the display is restored.
    internal sealed class PinnedBus : DisplayBus
    {
        internal readonly I2cDisplayBus Inner;

        private readonly DisplayPower _power;

        internal PinnedBus(DisplayPower power, I2cDisplayBus inner)
            : base(inner.BusId, inner.Address)
        {
            _power = power;
            Inner = inner;
        }

        public override int ClockHz => Inner.ClockHz;

        public override BusStatus Write(byte[] buffer, int offset, int count) => _power.Retake(silent: false) ? BusStatus.UnknownError : Inner.Write(buffer, offset, count);

        public override void Wait(int microseconds) => Inner.Wait(microseconds);

        internal override void Revive() => _power.Retake(silent: true);

        protected override void Dispose(bool disposing)
        {
            Inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
