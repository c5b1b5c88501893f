namespace nanoDisplays
{
    // What a controller's class sees besides PixelDisplay's protected members.
    public abstract partial class OledDisplay
    {
        /// <summary>Whether the module has no reference resistor, and needs the controller's own current source.</summary>
        protected bool NeedsInternalReference => _wiring.InternalReference;

        /// <summary>Whether the glass may go dark when VCOMH is set, until it is switched on again. VCOMH is then sent only from cold, after a failed write, and when it changes.</summary>
        protected virtual bool DarkensOnVcomh => false;

        /// <summary>Puts what must come before any other command of a restore.</summary>
        protected virtual void PutUnlock()
        {
        }

        /// <summary>Puts the addressing mode that the constructor named. By default that is 20 00 for windows, and nothing for pages.</summary>
        protected virtual void PutAddressingMode()
        {
            if (!Link.PageAddressing)
            {
                Put(Command.SetAddressingMode, Command.HorizontalAddressing);
            }
        }

        /// <summary>Puts one setting. A controller that encodes it differently converts it, or puts its own commands instead.</summary>
        /// <param name="command">The SSD1306's: 81, A8, D3, D5, D9, DA or DB, which take the value as an argument, or 40, A0, A4, A6 or C0, which take it in their low bits.</param>
        /// <param name="value">As an SSD1306 takes it. Upright is A0 with 1, and C0 with 8.</param>
        protected virtual void PutSetting(int command, int value)
        {
            if (command is Command.SetStartLine or Command.SetSegmentRemap or Command.EntireDisplayOn or Command.SetInverseDisplay or Command.SetComScanDirection)
            {
                Link.Put(command | value);
            }
            else
            {
                Link.Put(command, value);
            }
        }

        /// <summary>The panel's first column, with the glass's 128 columns in the middle of the RAM.</summary>
        protected override int GetFirstColumn(bool flipped) =>
            ((_ramColumns - GlassColumns) / 2) + (flipped ? GlassColumns - Panel.Width - _wiring.FirstColumn : _wiring.FirstColumn);
    }
}
