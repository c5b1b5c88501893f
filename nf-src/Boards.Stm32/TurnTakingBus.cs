namespace nanoDisplays
{
    // STM32 firmware writes through a null pointer when a second I2cDevice is created on an open bus, so the displays
    // of a bus take turns at holding its only device. A lone display keeps it; a change of turn allocates a new one.
    internal sealed class TurnTakingBus : DisplayBus
    {
        private static readonly I2cDisplayBus[] s_holders = new I2cDisplayBus[5];

        private readonly Stm32Board _board;

        internal TurnTakingBus(Stm32Board board, int address)
            : base(board.BusId, address)
        {
            _board = board;
            lock (s_holders)
            {
                TakeTurn();
            }
        }

        public override int ClockHz => I2cDisplayBus.ToHertz(_board.Speed);

        public override BusStatus Write(byte[] buffer, int offset, int count)
        {
            lock (s_holders)
            {
                I2cDisplayBus holder = s_holders[BusId];
                return (holder != null && holder.Address == Address ? holder : TakeTurn()).Write(buffer, offset, count);
            }
        }

        public override void Wait(int microseconds) => I2cDisplayBus.Sleep(microseconds);

        protected override void Dispose(bool disposing)
        {
            lock (s_holders)
            {
                if (s_holders[BusId] != null && s_holders[BusId].Address == Address)
                {
                    Release();
                }
            }

            base.Dispose(disposing);
        }

        private I2cDisplayBus TakeTurn()
        {
            Release();
            return s_holders[BusId] = _board.CreateBus(Address);
        }

        private void Release()
        {
            s_holders[BusId]?.Dispose();
            s_holders[BusId] = null;
        }
    }
}
