namespace nanoDisplays
{
    // All that a controller's class sees. It puts commands into a buffer, and the flush decides when they go out.
    public abstract partial class OledDisplay
    {
        /// <summary>Whether the module has no reference resistor, and needs the controller's own current source.</summary>
        protected bool NeedsInternalReference => _wiring.InternalReference;

        /// <summary>Whether the glass may go dark when VCOMH is set, until it is switched on again. VCOMH is then sent only from cold, after a failed write, and when it changes.</summary>
        protected virtual bool DarkensOnVcomh => false;

        /// <summary>Adds a command byte.</summary>
        protected void Put(int command) => Link.Put(command);

        /// <summary>Adds a command and its argument.</summary>
        protected void Put(int command, int argument) => Link.Put(command, argument);

        /// <summary>Puts what must come before any other command of a restore.</summary>
        protected virtual void PutUnlock()
        {
        }

        /// <summary>Puts the registers that only this controller has. It runs at each start, after each fault, and for <see cref="Display.SelfRepair"/>.</summary>
        /// <param name="dark">Whether the glass is off. If not, it may be lit, and nothing put here may show.</param>
        protected virtual void PutSetup(bool dark)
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

        /// <summary>Puts what starts or stops the panel's supply. By default that is nothing, and an SSD1306, which needs 8D 14 and 8D 10, stays dark.</summary>
        protected virtual void PutSupply(bool powered)
        {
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

        /// <summary>The RAM column at which the glass begins.</summary>
        /// <param name="flipped">Whether the columns run the other way than when upright.</param>
        protected virtual int GetFirstColumn(bool flipped) =>
            ((_ramColumns - GlassColumns) / 2) + (flipped ? GlassColumns - Panel.Width - _wiring.FirstColumn : _wiring.FirstColumn);
    }
}
