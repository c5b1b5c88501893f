using System;

namespace nanoDisplays.Simulator
{
    /// <summary>A bus with a simulated display on it. Time is virtual: it passes with each byte and each wait.</summary>
    public sealed class SimulatedBus : DisplayBus
    {
        private const int I2cClocksPerByte = 9;
        private const int SpiClocksPerByte = 8;

        private readonly IChip _chip;
        private readonly int _clockHz;
        private long _faultAt = -1;
        private BusStatus _fault;
        private bool _faultCutsPower;

        /// <summary>Connects a display. A new bus to the same display is like a microcontroller that has restarted.</summary>
        public SimulatedBus(SimulatedDisplay display, int address = 0x3C, int clockHz = 400_000)
            : this(address, display ?? throw new ArgumentNullException(nameof(display)), clockHz)
        {
        }

        internal SimulatedBus(int address, IChip chip, int clockHz)
            : base(1, address)
        {
            _chip = chip;
            _clockHz = Checked(clockHz);
        }

        private SimulatedBus(int clockHz, SimulatedDisplay display)
            : base(1)
        {
            _chip = display ?? throw new ArgumentNullException(nameof(display));
            _clockHz = Checked(clockHz);
        }

        /// <inheritdoc/>
        public override int ClockHz => _clockHz;

        /// <summary>While false, nothing acknowledges the address. On SPI the bytes are lost unnoticed.</summary>
        public bool IsConnected { get; set; } = true;

        /// <summary>The virtual time since the display first had power.</summary>
        public long Microseconds => _chip.Time.Nanoseconds / 1000;

        /// <summary>How many bytes have been on the wire, address bytes included.</summary>
        public long BytesOnWire { get; private set; }

        /// <summary>How many writes have been started.</summary>
        public int Writes { get; private set; }

        /// <summary>Called before each write, or null. On SPI the first byte stands for the D/C pin: 0x40 for data, 0 for commands.</summary>
        public WriteObserver Observer { get; set; }

        /// <summary>Connects an OLED by 4-wire SPI.</summary>
        public static SimulatedBus Spi(SimulatedOled display, int clockHz = 4_000_000) => new SimulatedBus(clockHz, display);

        /// <summary>Connects any display of pixels by 4-wire SPI.</summary>
        public static SimulatedBus OnSpi(SimulatedDisplay display, int clockHz = 4_000_000) =>
            display is SimulatedLcd ? throw new ArgumentException("A character LCD has no SPI. Behind a 74HC595, use OnPins.") : new SimulatedBus(clockHz, display);

        /// <summary>Connects an LCD on GPIO or behind a 74HC595. Each byte is a state of its pins and takes nine clocks, and nothing acknowledges.</summary>
        public static SimulatedBus OnPins(SimulatedLcd display, int clockHz = 100_000) =>
            display is { HasNoAddress: false } ? throw new ArgumentException("Make the LCD with LcdChip.Gpio or LcdChip.ShiftRegister.") : new SimulatedBus(clockHz, display);

        /// <summary>Puts another display on the same wires, with the same clock and time.</summary>
        public SimulatedBus Share(SimulatedDisplay display, int address)
        {
            var bus = new SimulatedBus(display, address, _clockHz);
            display.Time = _chip.Time;
            return bus;
        }

        /// <summary>Gives this bus's LCD a Grove RGB backlight, and returns the way to it. This bus's <see cref="Observer"/> is told of its writes too.</summary>
        /// <param name="address">0x62 for the chip of versions up to 4, or 0x30 for that of version 5.</param>
        public SimulatedBus ShareBacklight(int address)
        {
            SimulatedLcd lcd = _chip as SimulatedLcd ?? throw new InvalidOperationException("Only an LCD has a backlight.");
            return new SimulatedBus(address, lcd.FitRgbBacklight(address), _clockHz)
            {
                Observer = (time, to, buffer, offset, count) => Observer?.Invoke(time, to, buffer, offset, count),
            };
        }

        /// <summary>Makes one later write fail part-way.</summary>
        /// <param name="afterBytes">How many more bytes get through, address bytes included.</param>
        /// <param name="status">What the write reports. <see cref="BusStatus.Threw"/> makes it throw, and <see cref="BusStatus.Ok"/> hides the loss, as real SPI does.</param>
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
            if (Address != 0)
            {
                return SendI2c(buffer, offset, count);
            }

            return _chip is SimulatedLcd ? SendStates(buffer, offset, count) : SendSpi(buffer, offset, count);
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => _chip.Time.Nanoseconds += microseconds > 0 ? microseconds * 1000L : 0;

        private static int Checked(int clockHz) => clockHz > 0 ? clockHz : throw new ArgumentOutOfRangeException(nameof(clockHz), "The clock must be at least 1 Hz.");

        private BusStatus SendI2c(byte[] buffer, int offset, int count)
        {
            IChip chip = _chip;
            Timeline time = chip.Time;
            long byteTime = I2cClocksPerByte * 1_000_000_000L / _clockHz;
            bool answers = chip.Start(_clockHz);
            for (int i = -1; i < count; i++)
            {
                time.Nanoseconds += byteTime;
                if (BytesOnWire++ == _faultAt)
                {
                    return Fail();
                }

                if (!IsConnected || !answers)
                {
                    time.FailedWrites++;
                    return BusStatus.NotAcknowledged;
                }

                if (i >= 0)
                {
                    chip.Receive(buffer[offset + i]);
                }
            }

            return BusStatus.Ok;
        }

        // The byte that WriteFramed puts first is the level of the D/C pin, and takes no time.
        private BusStatus SendSpi(byte[] buffer, int offset, int count)
        {
            var display = (SimulatedDisplay)_chip;
            for (int i = 1; i < count; i++)
            {
                display.Time.Nanoseconds += SpiClocksPerByte * 1_000_000_000L / _clockHz;
                if (BytesOnWire++ == _faultAt)
                {
                    return Fail();
                }

                if (IsConnected)
                {
                    display.ReceiveSpi((buffer[offset] & 0x40) != 0, buffer[offset + i], _clockHz);
                }
            }

            return BusStatus.Ok;
        }

        private BusStatus SendStates(byte[] buffer, int offset, int count)
        {
            for (int i = 0; i < count; i++)
            {
                _chip.Time.Nanoseconds += I2cClocksPerByte * 1_000_000_000L / _clockHz;
                if (BytesOnWire++ == _faultAt)
                {
                    return Fail();
                }

                if (IsConnected)
                {
                    _chip.Receive(buffer[offset + i]);
                }
            }

            return BusStatus.Ok;
        }

        private BusStatus Fail()
        {
            _chip.Time.FailedWrites++;
            if (_faultCutsPower)
            {
                _chip.PowerCycle();
            }

            return _fault == BusStatus.Threw ? throw new InvalidOperationException("Injected bus fault.") : _fault;
        }
    }
}
