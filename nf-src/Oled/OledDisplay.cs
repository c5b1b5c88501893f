using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>What every OLED driver offers: a <see cref="Canvas"/>, a text grid on top of it, and the panel's settings.</summary>
    public abstract partial class OledDisplay : Display
    {
        // The datasheets' time for the panel supply to rise or fall.
        private const int SupplyMicroseconds = 100_000;
        private const int GlassColumns = 128;
        private const int Lost = -1;
        private const int NotStarted = -2;

        internal readonly OledLink Link;
        internal readonly FrameSender Frame;
        internal readonly int RamRows;
        internal bool SettingsDue;
        internal bool RepaintDue;

        // Whether a hardware scroll has ever been started. Until then a flush need not ask after it.
        internal bool ScrollMatters;

        private readonly Canvas _canvas;
        private readonly Raster _raster;
        private readonly int _ramColumns;

        // The panel as it is wired to this controller.
        private readonly OledPanel _wiring;
        private bool _afterRawCommands;

        // Where setting VCOMH blinks: the level that the controller is taken to hold.
        private int _heldVcomh = NotStarted;

        /// <summary>Describes a controller that takes the SSD1306's commands, except as the protected members say. One with a charge pump also needs <see cref="PutSupply"/>.</summary>
        /// <param name="bus">The way to the display, which the driver then owns.</param>
        /// <param name="panel">The glass.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        /// <param name="ramColumns">The width of the controller's RAM, 128 to 255. The glass's 128 columns are in its middle.</param>
        /// <param name="pageAddressing">Whether RAM is addressed a page at a time (B0, 10, 00) rather than in windows (21, 22).</param>
        /// <param name="ramRows">The height of the controller's RAM, 64 or 128.</param>
        protected OledDisplay(DisplayBus bus, OledPanel panel, bool secondBuffer, int ramColumns, bool pageAddressing, int ramRows = 64)
            : base(bus)
        {
            Panel = panel ?? throw new ArgumentNullException(nameof(panel));
            if (ramColumns < GlassColumns || ramColumns > 255 || (ramRows != 64 && ramRows != 128))
            {
                throw new ArgumentException("RAM has 128 to 255 columns, and 64 or 128 rows.");
            }

            RamRows = panel.Height <= ramRows ? ramRows : throw new ArgumentException("This controller has 64 rows. Use Sh1107.");
            _wiring = (ramColumns == 132 ? panel.On132Columns : null) ?? panel;
            int spare = (ramColumns - GlassColumns) / 2;
            if (panel.FirstColumn < -spare || panel.FirstColumn + panel.Width > GlassColumns + spare)
            {
                throw Errors.Range("firstColumn", panel.FirstColumn, -spare, GlassColumns + spare - panel.Width);
            }

            _ramColumns = ramColumns;
            _contrast = panel.Contrast;
            _multiplex = panel.Height;
            _comPins = (int)_wiring.ComPins;
            _canvas = new Canvas(panel.Width, panel.Height, new Changes((panel.Width > panel.Height ? panel.Width : panel.Height) >> 3), Number);
            _raster = _canvas.Raster;
            _canvas.Calls = secondBuffer ? new CallLog(_raster) : null;
            Link = new OledLink(this, pageAddressing);
            Frame = new FrameSender(Canvas, Link, secondBuffer, ramColumns, ramRows >> 3);
            Text.Glyphs = this;
            MeasureGrid();
        }

        /// <summary>The picture. Its width and height follow <see cref="Rotation"/>.</summary>
        public Canvas Canvas => _canvas;

        /// <summary>The glass that this driver was made for.</summary>
        public OledPanel Panel { get; }

        /// <inheritdoc/>
        protected override string Advice => "Try 0x3C, 0x3D or a reset pulse.";

        /// <inheritdoc cref="Display.PowerDown"/>
        public new bool PowerDown() => base.PowerDown();

        /// <summary>
        /// Sends command bytes at once. The next flush sets the addressing mode and window again; other effects are not
        /// remembered, and last until the settings are next sent.
        /// </summary>
        /// <returns>False if the bus failed.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool SendCommands(byte[] commands)
        {
            if (BeginRaw(commands))
            {
                _afterRawCommands = true;
                for (int i = 0; i < commands.Length; i++)
                {
                    Link.Put(commands[i]);
                }

                Link.Send();
            }

            return !Faulted;
        }

        /// <summary>Sends RAM data at once, to wherever <see cref="SendCommands"/> pointed. The next flush puts the canvas back.</summary>
        /// <returns>False if the bus failed.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool SendData(byte[] data)
        {
            if (BeginRaw(data))
            {
                _afterRawCommands = true;
                HaltScroll();
                Link.Send();
                Link.SendData(data, 0, data.Length, 0, 1);
                RepaintDue = true;
            }

            return !Faulted;
        }

        /// <inheritdoc/>
        protected sealed override void Probe() => Link.Resynchronize();

        internal override void SetUp(bool darken)
        {
            if (darken || BackOff != 0 || Bus.WasReset)
            {
                _heldVcomh = Lost;
            }
            else if (_heldVcomh == NotStarted)
            {
                _heldVcomh = _vcomh;
            }

            PutRegisters(darken);
            SettingsDue = true;
            RepaintDue = true;
        }

        /// <inheritdoc/>
        protected sealed override void SendChanges()
        {
            _raster.Log?.EndFrame();
            if (!(_afterRawCommands || SettingsDue || RepaintDue || ScrollMatters))
            {
                Frame.SendChanges();
                return;
            }

            if (_afterRawCommands)
            {
                _afterRawCommands = false;
                Link.Resynchronize();
                PutAddressingMode();
            }

            bool mayWriteRam = PrepareRam();
            bool relight = SettingsDue && _vcomh != _heldVcomh && DarkensOnVcomh && Known == State.Lit && IsOn;
            if (SettingsDue)
            {
                PutSettings();
            }

            if (RepaintDue)
            {
                RepaintDue = false;
                Frame.FirstColumn = GetFirstColumn(ColumnsFlipped) + (Frame.Transposed ? 0 : _columnShift);
                Frame.SendAll();
            }
            else if (mayWriteRam)
            {
                Frame.SendChanges();
            }

            if (relight)
            {
                SwitchGlass(true);
            }
        }

        // In the datasheet's order: set-up, a page at a time, the supply, and a flush later the glass.
        internal override int Repair(int slice)
        {
            if (slice == 0)
            {
                Probe();
                PutRegisters(false);
                PutSettings();
            }
            else if (slice <= RamRows >> 3)
            {
                Link.ForgetWindow();
                Frame.SendPages(slice - 1, slice);
            }
            else if (slice == (RamRows >> 3) + 1 && IsOn)
            {
                PutSupply(!_externalVcc);
            }
            else
            {
                SwitchGlass(IsOn);
                return 0;
            }

            return slice + 1;
        }

        /// <inheritdoc/>
        protected sealed override void SwitchSupply(bool powered)
        {
            PutSupply(powered && !_externalVcc);
            Link.Send();
            Wait(SupplyMicroseconds);
        }

        internal override void SwitchGlass(bool on)
        {
            if (on && _vcomh != _heldVcomh && DarkensOnVcomh)
            {
                _heldVcomh = _vcomh;
                Link.Begin(3);
                PutSetting(Command.SetVcomhDeselectLevel, _vcomh);
            }

            Link.Put(on ? Command.DisplayOn : Command.DisplayOff);
        }

        internal override void EndFlush()
        {
            if (ScrollMatters)
            {
                ResumeScroll();
            }

            Link.Send();
        }

        // Returns false while a hardware scroll forbids writing RAM.
        internal virtual bool PrepareRam() => true;

        internal virtual void HaltScroll()
        {
        }

        internal virtual void ResumeScroll()
        {
        }

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            // From here on a write must throw, even one that repeats the last frame's.
            _raster.Log?.Abandon();
            _canvas.Calls = null;
            base.Dispose(disposing);
        }

        private void PutRegisters(bool darken)
        {
            PutUnlock();
            if (darken)
            {
                Link.Put(Command.DisplayOff);
            }

            PutSetup(darken);
            PutAddressingMode();
            _afterRawCommands = false;
        }
    }
}
