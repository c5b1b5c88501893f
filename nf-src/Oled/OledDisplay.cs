using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>An OLED whose controller is like the SSD1306. It adds brightness, the panel's registers and raw commands to what any <see cref="PixelDisplay"/> has.</summary>
    public abstract partial class OledDisplay : PixelDisplay
    {
        private const int GlassColumns = 128;
        private const int Lost = -1;
        private const int NotStarted = -2;

        // Whether a hardware scroll has ever been started. Until then a flush need not ask after it.
        internal bool ScrollMatters;

        private readonly int _ramColumns;

        // The panel as it is wired to this controller.
        private readonly OledPanel _wiring;
        private bool _afterRawCommands;

        // Where setting VCOMH blinks: the level that the controller is taken to hold.
        private int _heldVcomh = NotStarted;

        /// <summary>Describes a controller that takes the SSD1306's commands, except as the protected members say. One with a charge pump also needs <see cref="PixelDisplay.PutSupply"/>.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        /// <param name="ramColumns">The width of the controller's RAM, 128 to 255. The glass's 128 columns are in its middle.</param>
        /// <param name="pageAddressing">Whether RAM is addressed a page at a time (B0, 10, 00) rather than in windows (21, 22).</param>
        /// <param name="ramRows">The height of the controller's RAM, 64 or 128.</param>
        protected OledDisplay(DisplayBus bus, OledPanel panel, bool secondBuffer, int ramColumns, bool pageAddressing, int ramRows = 64)
            : base(bus, Checked(panel, ramColumns, ramRows).Width, panel.Height, ramColumns, ramRows, secondBuffer, pageAddressing)
        {
            Panel = panel;
            _wiring = (ramColumns == 132 ? panel.On132Columns : null) ?? panel;
            _ramColumns = ramColumns;
            _contrast = panel.Contrast;
            _multiplex = panel.Height;
            _comPins = (int)_wiring.ComPins;
        }

        /// <summary>The glass that this driver was made for.</summary>
        public OledPanel Panel { get; }

        /// <inheritdoc/>
        protected override string Advice => "Try 0x3C, 0x3D or a reset pulse.";

        internal override bool MakesSupply => !_externalVcc;

        internal override int FirstColumn => Frame.Transposed ? base.FirstColumn : base.FirstColumn + _columnShift;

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
                _afterRawCommands = HasMoreDue = true;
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
                _afterRawCommands = HasMoreDue = true;
                HaltScroll();
                Link.Send();
                Link.SendData(data, 0, data.Length, 0, 1);
                RepaintDue = true;
            }

            return !Faulted;
        }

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

            base.SetUp(darken);
        }

        internal override void SendDue()
        {
            HasMoreDue = ScrollMatters;
            if (_afterRawCommands)
            {
                _afterRawCommands = false;
                Probe();
                PutAddressingMode();
            }

            bool mayWriteRam = PrepareRam();
            bool relight = SettingsDue && _vcomh != _heldVcomh && DarkensOnVcomh && Known == State.Lit && IsOn;
            SendSettingsAndPicture(mayWriteRam);
            if (relight)
            {
                SwitchGlass(true);
            }
        }

        internal override void SwitchGlass(bool on)
        {
            if (on && _vcomh != _heldVcomh && DarkensOnVcomh)
            {
                _heldVcomh = _vcomh;
                Link.Begin(3);
                PutSetting(Command.SetVcomhDeselectLevel, _vcomh);
            }

            PutGlass(on);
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

        internal override void PutRegisters(bool darken)
        {
            PutUnlock();
            base.PutRegisters(darken);
            PutAddressingMode();
            _afterRawCommands = false;
        }

        private static OledPanel Checked(OledPanel panel, int ramColumns, int ramRows)
        {
            if (panel == null)
            {
                throw new ArgumentNullException(nameof(panel));
            }

            if (ramColumns < GlassColumns || ramColumns > 255 || (ramRows != 64 && ramRows != 128))
            {
                throw new ArgumentException("RAM has 128 to 255 columns, and 64 or 128 rows.");
            }

            if (panel.Height > ramRows)
            {
                throw new ArgumentException("This controller has 64 rows. Use Sh1107.");
            }

            int spare = (ramColumns - GlassColumns) / 2;
            if (panel.FirstColumn < -spare || panel.FirstColumn + panel.Width > GlassColumns + spare)
            {
                throw Errors.Range("firstColumn", panel.FirstColumn, -spare, GlassColumns + spare - panel.Width);
            }

            return panel;
        }
    }
}
