using System;
using System.Collections;

namespace nanoDisplays
{
    /// <summary>The connection to one display: a device address on an I2C bus, or another transport, real or simulated.</summary>
    public abstract class DisplayBus : IDisposable
    {
        internal const byte CommandsFollow = 0x00;
        internal const byte DataFollows = 0x40;

        // The buses that boards have opened, or null, and each one's pins by the chip's names for them. Keys refuses
        // those pins, since no firmware reserves them.
        internal static ArrayList OnBoards;
        internal string Scl;
        internal string Sda;

        // Drivers read this field per flush: a property costs the interpreter four times as much.
        internal int WriteLimit = 255;

        // The display's reset line has been pulsed since it was last set up, perhaps for another display.
        internal bool WasReset;

        private bool _disposed;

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

        /// <summary>For a transport without addresses, which overrides <see cref="WriteFramed"/>.</summary>
        /// <param name="busId">The number of the bus, for error messages.</param>
        protected DisplayBus(int busId)
        {
            BusId = busId;
        }

        /// <summary>The number of the bus.</summary>
        public int BusId { get; }

        /// <summary>The display's 7-bit address; 0 on a transport without addresses.</summary>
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
        public bool IsDisposed => _disposed;

        /// <summary>Sends a range of bytes, just as they are, as one write.</summary>
        public abstract BusStatus Write(byte[] buffer, int offset, int count);

        /// <summary>Sends commands or data, marked in this transport's way: by an I2C control byte, unless overridden.</summary>
        /// <param name="data">True for data, false for commands and their arguments.</param>
        /// <param name="buffer">The bytes, from index 1. Index 0 is free for the transport's use.</param>
        /// <param name="count">How many bytes follow index 0.</param>
        public virtual BusStatus WriteFramed(bool data, byte[] buffer, int count)
        {
            buffer[0] = data ? DataFollows : CommandsFollow;
            return Write(buffer, 0, count + 1);
        }

        /// <summary>Returns after at least the given time.</summary>
        public abstract void Wait(int microseconds);

        /// <summary>Releases what the bus owns. Further calls do nothing.</summary>
        public void Dispose()
        {
            if (!IsDisposed)
            {
                _disposed = true;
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

        // The controller is about to be set up from nothing: a bus with a reset line pulses it before its next write.
        internal virtual void StartCold()
        {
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
