using System;

namespace nanoDisplays
{
    /// <summary>The way to one display: a device address on an I2C bus, real or simulated.</summary>
    public abstract class DisplayBus : IDisposable
    {
        // Drivers read this field per flush: a property costs the interpreter four times as much.
        internal int WriteLimit = 255;

        /// <summary>Names the device that this bus writes to.</summary>
        /// <param name="busId">The number of the I2C bus, for error messages.</param>
        /// <param name="address">The 7-bit address.</param>
        /// <exception cref="ArgumentException">The address is not a 7-bit device address.</exception>
        protected DisplayBus(int busId, int address)
        {
            CheckAddress(address);
            BusId = busId;
            Address = address;
        }

        /// <summary>The number of the I2C bus.</summary>
        public int BusId { get; }

        /// <summary>The display's 7-bit address.</summary>
        public int Address { get; }

        /// <summary>The fastest that the bus clock may be running. Character LCDs pace their bytes by it.</summary>
        public abstract int ClockHz { get; }

        /// <summary>The most bytes that a driver puts in one write, 16 or more. STM32 firmware silently cuts writes longer than the default of 255.</summary>
        public int MaxWriteLength
        {
            get => WriteLimit;
            set => WriteLimit = value >= 16 ? value : throw Errors.Range("MaxWriteLength", value, 16, int.MaxValue);
        }

        /// <summary>Whether <see cref="Dispose()"/> has been called.</summary>
        public bool IsDisposed { get; private set; }

        /// <summary>Sends a range of bytes as one I2C write.</summary>
        public abstract BusStatus Write(byte[] buffer, int offset, int count);

        /// <summary>Returns after at least the given time.</summary>
        public abstract void Wait(int microseconds);

        /// <summary>Releases what the bus owns. Further calls do nothing.</summary>
        public void Dispose()
        {
            if (!IsDisposed)
            {
                IsDisposed = true;
                Dispose(true);
                GC.SuppressFinalize(this);
            }
        }

        internal static void CheckAddress(int address)
        {
            if (address < 0x08 || address > 0x77)
            {
                throw new ArgumentException(Errors.Hex(address) + (address > 0x77 && address <= 0xEF
                    ? " is an 8-bit address. Use the 7-bit address " + Errors.Hex(address >> 1) + "."
                    : " is not an I2C address (0x08 to 0x77)."));
            }
        }

        // The display did not answer at start-up: a board that has left out its reset pulse gives it now.
        internal virtual void Revive()
        {
        }

        /// <summary>Called once, by the first <see cref="Dispose()"/>.</summary>
        protected virtual void Dispose(bool disposing)
        {
        }
    }
}
