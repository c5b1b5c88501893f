using System;
using System.Device.I2c;
using System.Threading;

namespace nanoDisplays.Widgets
{
    /// <summary>Keeps settings in the first 4 KB of an AT24C32 or a larger EEPROM of its family, which may share the display's bus. A set of settings may take 2 KB.</summary>
    public sealed class At24C32 : SettingsStore
    {
        private const int SlotLength = 2048;

        // A write that crosses the end of a page wraps round to its start.
        private const int PageLength = 32;

        // The chip does not answer while it stores a page, which takes the slowest 20 ms.
        private const int WaitMilliseconds = 10;
        private const int Attempts = 4;

        private readonly I2cBoard _board;
        private readonly int _address;

        /// <summary>Names the chip. It does no I/O.</summary>
        /// <param name="board">The bus that it is on.</param>
        /// <param name="address">0x50 to 0x57. The one on a DS3231 clock module is at 0x57.</param>
        public At24C32(I2cBoard board, int address = 0x50)
        {
            _board = board ?? throw new ArgumentNullException(nameof(board));
            if (address < 0x50 || address > 0x57)
            {
                throw new ArgumentOutOfRangeException(nameof(address), "An AT24C32 is at 0x50 to 0x57. Give the 7-bit address: 0xA0 is 0x50.");
            }

            _address = address;
        }

        /// <inheritdoc/>
        public override byte[] Read(int slot, int count)
        {
            byte[] bytes = new byte[count < SlotLength ? count : SlotLength];
            for (int done = 0; done < bytes.Length; done += PageLength)
            {
                byte[] page = new byte[LengthOfPage(bytes, done)];
                Transfer(Addressed(slot, done, 0), page);
                Array.Copy(page, 0, bytes, done, page.Length);
            }

            return bytes;
        }

        /// <inheritdoc/>
        public override void Write(int slot, byte[] bytes)
        {
            if (bytes.Length > SlotLength)
            {
                throw new ArgumentException("The settings take " + bytes.Length + " bytes, and an AT24C32 has room for 2048. Give them shorter Ids.");
            }

            for (int done = 0; done < bytes.Length; done += PageLength)
            {
                int length = LengthOfPage(bytes, done);
                byte[] page = Addressed(slot, done, length);
                Array.Copy(bytes, done, page, 2, length);
                Transfer(page, null);
                Thread.Sleep(WaitMilliseconds);
            }
        }

        private static int LengthOfPage(byte[] bytes, int done) => bytes.Length - done < PageLength ? bytes.Length - done : PageLength;

        // The two bytes of an address, and room for data.
        private static byte[] Addressed(int slot, int offset, int room)
        {
            int address = (Ranges.Check(nameof(slot), slot, 0, 1) * SlotLength) + offset;
            byte[] bytes = new byte[2 + room];
            bytes[0] = (byte)(address >> 8);
            bytes[1] = (byte)address;
            return bytes;
        }

        private void Transfer(byte[] written, byte[] read)
        {
            var status = I2cTransferStatus.UnknownError;
            for (int attempt = 0; attempt < Attempts; attempt++)
            {
                _board.UseDevice(_address, chip => status = (read == null ? chip.Write(written) : chip.WriteRead(written, read)).Status);
                if (status == I2cTransferStatus.FullTransfer)
                {
                    return;
                }

                // A stuck bus freezes an ESP32 for a second at each attempt.
                if (status == I2cTransferStatus.ClockStretchTimeout)
                {
                    break;
                }

                Thread.Sleep(WaitMilliseconds);
            }

            throw new InvalidOperationException("The EEPROM at 0x" + _address.ToString("X2") + " did not answer. Check its wires and its address.");
        }
    }
}
