using System;

namespace nanoDisplays.Simulator
{
    /// <summary>A bus with a simulated display on it. Time is virtual: it passes with each byte and each wait.</summary>
    public sealed class SimulatedBus : DisplayBus
    {
        private readonly SimulatedDisplay _display;
        private readonly int _clockHz;
        private long _faultAt = -1;
        private BusStatus _fault;
        private bool _faultCutsPower;

        /// <summary>Connects a display. A new bus to the same display is like a microcontroller that has restarted.</summary>
        public SimulatedBus(SimulatedDisplay display, int address = 0x3C, int clockHz = 400_000)
            : base(1, address)
        {
            _display = display ?? throw new ArgumentNullException(nameof(display));
            _clockHz = clockHz > 0 ? clockHz : throw new ArgumentOutOfRangeException(nameof(clockHz), "The clock must be at least 1 Hz.");
        }

        /// <inheritdoc/>
        public override int ClockHz => _clockHz;

        /// <summary>While false, nothing acknowledges the address.</summary>
        public bool IsConnected { get; set; } = true;

        /// <summary>The virtual time since the display first had power.</summary>
        public long Microseconds => _display.Time.Nanoseconds / 1000;

        /// <summary>How many bytes have been on the wire, address bytes included.</summary>
        public long BytesOnWire { get; private set; }

        /// <summary>How many writes have been started.</summary>
        public int Writes { get; private set; }

        /// <summary>Called before each write, or null.</summary>
        public WriteObserver Observer { get; set; }

        /// <summary>Puts another display on the same wires, with the same clock and time.</summary>
        public SimulatedBus Share(SimulatedDisplay display, int address)
        {
            var bus = new SimulatedBus(display, address, _clockHz);
            display.Time = _display.Time;
            return bus;
        }

        /// <summary>Makes one later write fail part-way.</summary>
        /// <param name="afterBytes">How many more bytes get through, address bytes included.</param>
        /// <param name="status">What the write reports. <see cref="BusStatus.Threw"/> makes it throw.</param>
        /// <param name="cutPower">Whether the display also loses power for an instant.</param>
        public void InjectFault(int afterBytes, BusStatus status = BusStatus.NotAcknowledged, bool cutPower = false)
        {
            _faultAt = afterBytes >= 0 ? BytesOnWire + afterBytes : throw new ArgumentOutOfRangeException(nameof(afterBytes), "afterBytes cannot be negative.");
            _fault = status;
            _faultCutsPower = cutPower;
        }

        /// <inheritdoc/>
        public override BusStatus Write(byte[] buffer, int offset, int count)
        {
            if (count > MaxWriteLength)
            {
                throw new ArgumentException("A write of " + count + " bytes is longer than MaxWriteLength.");
            }

            Observer?.Invoke(Microseconds, Address, buffer, offset, count);
            Writes++;
            SimulatedDisplay display = _display;
            if (_clockHz > display.RatedHz)
            {
                display.Report(BreachKind.ClockTooFast, "the bus is faster than the rated " + (display.RatedHz / 1000) + " kHz");
            }

            Timeline time = display.Time;
            long byteTime = 9_000_000_000 / _clockHz;
            display.Start();
            for (int i = -1; i < count; i++)
            {
                time.Nanoseconds += byteTime;
                if (BytesOnWire++ == _faultAt)
                {
                    return Fail();
                }

                if (!IsConnected)
                {
                    return BusStatus.NotAcknowledged;
                }

                if (i >= 0)
                {
                    display.Receive(buffer[offset + i]);
                }
            }

            return BusStatus.Ok;
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => _display.Time.Nanoseconds += microseconds > 0 ? microseconds * 1000L : 0;

        private BusStatus Fail()
        {
            if (_faultCutsPower)
            {
                _display.PowerCycle();
            }

            return _fault == BusStatus.Threw ? throw new InvalidOperationException("Injected bus fault.") : _fault;
        }
    }
}
