using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>Drives a 40x4 LCD as one display, on a <see cref="GpioLcdBus"/> or a PCF8574. It has two controllers, which share all wires but their enables. It shows no cursor.</summary>
    public sealed class Lcd40x4 : Display
    {
        private const int RowsPerHalf = 2;

        // More than a half has of the slices that repair it.
        private const int FirstLowerSlice = 100;

        private readonly Half _upper;
        private readonly Half _lower;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="rom">The controllers' character set.</param>
        /// <param name="upperPins">A backpack's wiring with the upper rows' enable; null for the common one with that on P1, in place of R/W.</param>
        /// <param name="lowerPins">The same with the lower rows' enable; null for the common one, with that on P2.</param>
        public Lcd40x4(DisplayBus bus, LcdRom rom = LcdRom.A00, BackpackPins upperPins = null, BackpackPins lowerPins = null)
            : base(bus)
        {
            if (bus is GpioLcdBus { HasUpperEnable: false })
            {
                throw new ArgumentException("A 40x4 has two enable pins. Give the GpioLcdBus an upperEnable too.");
            }

            var shared = new SharedBus(this);
            _upper = new Half(shared, rom, upperPins ?? new BackpackPins(rs: 0, enable: 1, d4: 4, d5: 5, d6: 6, d7: 7, backlight: 3));
            _lower = new Half(shared, rom, lowerPins);
            Text.Glyphs = _upper.Text.Glyphs;
            ColumnCount = _upper.Columns;
            RowCount = 2 * RowsPerHalf;
        }

        /// <inheritdoc/>
        public override int CellWidth => _upper.CellWidth;

        /// <inheritdoc cref="BackpackLcd.Backlight"/>
        public bool Backlight
        {
            get => _upper.Backlight;
            set
            {
                CheckOpen();
                _upper.Backlight = _lower.Backlight = value;
            }
        }

        internal override bool HasGlyphZero => _upper.HasGlyphZero;

        /// <summary>Gives both halves a custom character, as <c>LcdDisplay.DefineGlyph</c> does.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void DefineGlyph(int slot, byte[] rows)
        {
            CheckOpen();
            _upper.DefineGlyph(slot, rows);
            _lower.DefineGlyph(slot, rows);
        }

        internal override int PutAscii(int column, int row, string text, char[] chars, int start, int count) => HalfOf(row).PutAscii(column, row % RowsPerHalf, text, chars, start, count);

        internal override void PutCharacter(int column, int row, int c) => HalfOf(row).PutCharacter(column, row % RowsPerHalf, c);

        internal override void PutBlanks(int column, int row, int count) => HalfOf(row).PutBlanks(column, row % RowsPerHalf, count);

        internal override void BlankAll()
        {
            _upper.BlankAll();
            _lower.BlankAll();
        }

        /// <inheritdoc/>
        protected override void Probe() => _upper.Following(this).RunProbe();

        internal override void SetUp(bool darken)
        {
            _upper.Following(this).SetUp(darken);
            _lower.Following(this).RunProbe();
            _lower.SetUp(darken);
        }

        /// <inheritdoc/>
        protected override void SendChanges()
        {
            _upper.Following(this).RunSendChanges();
            _lower.Following(this).RunSendChanges();
        }

        /// <inheritdoc/>
        protected override void SwitchSupply(bool powered)
        {
        }

        internal override void SwitchGlass(bool on) => EndFlush();

        internal override void EndFlush()
        {
            _upper.EndFlush();
            _lower.EndFlush();
        }

        internal override int Repair(int slice)
        {
            if (slice < FirstLowerSlice)
            {
                int next = _upper.Repair(slice);
                return next == 0 ? FirstLowerSlice : next;
            }

            int lowerNext = _lower.Repair(slice - FirstLowerSlice);
            return lowerNext == 0 ? 0 : FirstLowerSlice + lowerNext;
        }

        private Half HalfOf(int row) => row < RowsPerHalf ? _upper : _lower;

        // One controller. It is never flushed itself: the whole display leads it through the steps of a flush.
        private sealed class Half : BackpackLcd
        {
            internal Half(DisplayBus bus, LcdRom rom, BackpackPins pins)
                : base(bus, LcdPanel.Size40x2, rom, pins)
            {
                Faulted = false;
            }

            internal Half Following(Display whole)
            {
                Wanted = whole.Wanted;
                Known = whole.Known;
                Bus.WriteLimit = whole.Bus.WriteLimit;
                return this;
            }

            internal void RunProbe() => Probe();

            internal void RunSendChanges() => SendChanges();
        }

        // Makes the halves' writes the whole display's, so that a fault is that display's too.
        private sealed class SharedBus : DisplayBus
        {
            private readonly Lcd40x4 _whole;

            internal SharedBus(Lcd40x4 whole)
                : base(whole.Bus.BusId)
            {
                _whole = whole;
            }

            public override int ClockHz => _whole.Bus.ClockHz;

            // A half's writes all begin at the start of its buffer.
            public override BusStatus Write(byte[] buffer, int offset, int count)
            {
                _whole.Send(_whole.Bus, buffer, count);
                return BusStatus.Ok;
            }

            public override void Wait(int microseconds) => _whole.Wait(microseconds);
        }
    }
}
