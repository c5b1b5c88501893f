using System;

namespace nanoDisplays
{
    /// <summary>What every OLED driver offers: a <see cref="Canvas"/>, a text grid on top of it, and the panel's settings.</summary>
    public abstract partial class OledDisplay : Display
    {
        // The datasheets' time for the panel supply to rise or fall.
        private const int SupplyMicroseconds = 100_000;
        private const int GlassColumns = 128;

        internal readonly OledLink Link;
        internal readonly FrameSender Frame;
        internal bool SettingsDue;
        internal bool RepaintDue;

        private readonly Canvas _canvas;
        private readonly int _ramColumns;

        // The panel as it is wired to this controller.
        private readonly OledPanel _wiring;
        private bool _afterRawCommands;

        internal OledDisplay(DisplayBus bus, OledPanel panel, bool secondBuffer, int ramColumns, bool pageAddressing, OledPanel wiring = null)
            : base(bus)
        {
            Panel = panel ?? throw new ArgumentNullException(nameof(panel));
            _wiring = wiring ?? panel;
            _ramColumns = ramColumns;
            _contrast = panel.Contrast;
            _multiplex = panel.Height;
            _comPins = (int)_wiring.ComPins;
            _canvas = new Canvas(panel.Width, panel.Height, new int[(panel.Width > panel.Height ? panel.Width : panel.Height) >> 3], Number);
            Link = new OledLink(this, pageAddressing);
            Frame = new FrameSender(Canvas, Link, secondBuffer, ramColumns);
            Text.Glyphs = this;
            MeasureGrid();
        }

        /// <summary>The picture. Its width and height follow <see cref="Rotation"/>.</summary>
        public Canvas Canvas => _canvas;

        /// <summary>The glass that this driver was made for.</summary>
        public OledPanel Panel { get; }

        internal override string Advice => "OLEDs are at 0x3C or 0x3D; some need a reset pulse first.";

        // Whether the glass may go dark when VCOMH is set, until it is switched on again.
        internal virtual bool DarkensOnVcomh => false;

        /// <inheritdoc cref="Display.PowerDown"/>
        public new bool PowerDown() => base.PowerDown();

        /// <summary>
        /// Sends command bytes at once. The next flush sets the addressing mode and window again; other effects are not
        /// remembered, and last until the settings are next sent.
        /// </summary>
        /// <returns>False if the bus failed.</returns>
        public bool SendCommands(byte[] commands)
        {
            lock (Gate)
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
        }

        /// <summary>Sends RAM data at once, to wherever <see cref="SendCommands"/> pointed. The next flush puts the canvas back.</summary>
        /// <returns>False if the bus failed.</returns>
        public bool SendData(byte[] data)
        {
            lock (Gate)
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
        }

        internal override void Probe() => Link.Resynchronize();

        internal override void SetUp(bool darken)
        {
            PutRegisters(darken);
            SettingsDue = true;
            RepaintDue = true;
        }

        internal override void SendChanges()
        {
            if (_afterRawCommands)
            {
                _afterRawCommands = false;
                Link.Resynchronize();
                PutAddressingMode();
            }

            bool mayWriteRam = PrepareRam();
            bool relight = SettingsDue && DarkensOnVcomh && Known == State.Lit && IsOn;
            if (SettingsDue)
            {
                PutSettings();
            }

            if (RepaintDue)
            {
                RepaintDue = false;
                Frame.FirstColumn = ((_ramColumns - GlassColumns) / 2) + (ColumnsFlipped ? GlassColumns - Panel.Width - _wiring.FirstColumn : _wiring.FirstColumn);
                Frame.FirstColumn += Frame.Transposed ? 0 : _columnShift;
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
            else if (slice <= FrameSender.RamPages)
            {
                Link.ForgetWindow();
                Frame.SendPages(slice - 1, slice);
            }
            else if (slice == FrameSender.RamPages + 1 && IsOn)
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

        internal override void SwitchSupply(bool on)
        {
            PutSupply(on && !_externalVcc);
            Link.Send();
            Wait(SupplyMicroseconds);
        }

        internal override void SwitchGlass(bool on)
        {
            if (on && DarkensOnVcomh)
            {
                Link.Begin(3);
                PutSetting(Command.SetVcomhDeselectLevel, _vcomh);
            }

            Link.Put(on ? Command.DisplayOn : Command.DisplayOff);
        }

        internal override void EndFlush()
        {
            ResumeScroll();
            Link.Send();
        }

        // Comes before any other command of a restore.
        internal virtual void PutUnlock()
        {
        }

        // The registers that only this controller has. Unless dark, the glass may be lit.
        internal abstract void PutSetup(bool dark);

        internal abstract void PutAddressingMode();

        internal abstract void PutSupply(bool on);

        // Returns false while a hardware scroll forbids writing RAM.
        internal virtual bool PrepareRam() => true;

        internal virtual void HaltScroll()
        {
        }

        internal virtual void ResumeScroll()
        {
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
