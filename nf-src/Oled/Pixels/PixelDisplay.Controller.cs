using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // All that a controller's class sees. It puts commands into a buffer, and the flush decides when they go out.
    public abstract partial class PixelDisplay
    {
        /// <summary>A command that changes nothing, and is harmless as another's argument. A restore begins with several, to finish a command that was cut short. By default it is E3.</summary>
        protected virtual int NoOperation => Command.Nop;

        /// <summary>Adds a command byte.</summary>
        protected void Put(int command) => Link.Put(command);

        /// <summary>Adds a command and its argument.</summary>
        protected void Put(int command, int argument) => Link.Put(command, argument);

        /// <summary>Sends the commands so far, and then bytes for the RAM.</summary>
        protected void PutData(byte[] bytes, int offset, int count)
        {
            Link.Send();
            Link.SendData(bytes, offset, count, 0, 1);
        }

        /// <summary>Sends the commands so far, and then waits.</summary>
        protected void PutWait(int microseconds)
        {
            Link.Send();
            Wait(microseconds);
        }

        /// <summary>Sets a field that <see cref="PutSettings"/> reads. If that is a change, the next flush sends the settings.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        protected void Change(ref int setting, int value)
        {
            CheckOpen();
            SettingsDue |= setting != value;
            setting = value;
        }

        /// <summary>Has the next flush send the whole picture.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        protected void Repaint() => RepaintDue = true;

        /// <summary>Puts the registers that never change. It runs at each start, after each fault, and for <see cref="Display.SelfRepair"/>.</summary>
        /// <param name="dark">Whether the glass is off. If not, it may be lit, and nothing put here may show.</param>
        protected virtual void PutSetup(bool dark)
        {
        }

        /// <summary>Puts all that the program can set: <see cref="RowsFlipped"/>, <see cref="ColumnsFlipped"/>, <see cref="Inverted"/> and the driver's own properties.</summary>
        protected abstract void PutSettings();

        /// <summary>Puts what starts or stops the panel's supply. By default that is nothing, and an SSD1306, which needs 8D 14 and 8D 10, stays dark.</summary>
        protected virtual void PutSupply(bool powered)
        {
        }

        /// <summary>Puts what switches the glass on or off. By default that is AF or AE.</summary>
        protected virtual void PutGlass(bool lit) => Link.Put(lit ? Command.DisplayOn : Command.DisplayOff);

        /// <summary>Addresses a part of one page and puts its bytes. By default the address is B0 with the page, and 10 and 00 with the column's halves.</summary>
        /// <param name="column">The first RAM column. Unless this is an <see cref="OledDisplay"/>, a run holds whole pairs of the glass's columns.</param>
        /// <param name="page">The page.</param>
        /// <param name="bytes">Has a byte for each column, and must not be changed.</param>
        /// <param name="offset">Where the first column's byte is.</param>
        /// <param name="count">The number of columns.</param>
        protected internal virtual void PutRun(int column, int page, byte[] bytes, int offset, int count)
        {
            Link.AddressPage(column, page);
            Link.SendData(bytes, offset, count, 0, 1);
        }

        /// <summary>The RAM column at which the glass begins. By default that is 0.</summary>
        /// <param name="flipped">Whether the columns run the other way than when upright.</param>
        protected virtual int GetFirstColumn(bool flipped) => 0;
    }
}
