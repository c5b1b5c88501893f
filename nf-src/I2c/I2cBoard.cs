using System;
using System.Collections;
using System.Device.I2c;

namespace nanoDisplays
{
    /// <summary>One I2C bus of a board, with one speed for everything on it. Creating it does no I/O.</summary>
    public abstract class I2cBoard
    {
        private static readonly ArrayList s_buses = new ArrayList();

        private I2cBusSpeed _speed = I2cBusSpeed.FastMode;

        internal I2cBoard(int busId)
        {
            BusId = busId;
        }

        /// <summary>The firmware's number for the bus.</summary>
        public int BusId { get; }

        /// <summary>The speed of the bus: 400 kHz unless <see cref="WithSpeed"/> says otherwise.</summary>
        public I2cBusSpeed Speed => _speed;

        /// <summary>Sets the speed, before any display is opened. A PCF8574 backpack is rated for 100 kHz only.</summary>
        /// <returns>This board.</returns>
        public I2cBoard WithSpeed(I2cBusSpeed speed)
        {
            CheckSpeed(speed);
            _speed = speed;
            return this;
        }

        /// <summary>Sets up the pins and opens the way to a display. Disposing the result, or its display, frees the address.</summary>
        /// <param name="address">The display's 7-bit address, usually 0x3C.</param>
        /// <exception cref="InvalidOperationException">The address is already open.</exception>
        public DisplayBus Open(int address)
        {
            DisplayBus.CheckAddress(address);
            lock (s_buses)
            {
                if (FindOpen(address) != null)
                {
                    throw new InvalidOperationException(
                        Errors.Hex(address) + " is already open on I2C bus " + BusId + ". Give one display another address: for 0x3D, "
                        + "move an AMC LCD's jumper from J10 to J9, or an OLED's address resistor from 0x78 to 0x7A.");
                }

                CheckSpeed(_speed);
                DisplayBus bus = Connect(address);
                s_buses.Add(bus);
                return bus;
            }
        }

        /// <summary>Lists the addresses that acknowledge a write of the single byte 0x00. It never reads, because a read can hang some LCDs.</summary>
        public int[] Scan()
        {
            var found = new ArrayList();
            byte[] probe = new byte[1];
            CheckSpeed(_speed);
            lock (s_buses)
            {
                for (int address = 0x08; address <= 0x77; address++)
                {
                    DisplayBus open = FindOpen(address);
                    using DisplayBus temporary = open == null ? Connect(address) : null;
                    if ((open ?? temporary).Write(probe, 0, 1) == BusStatus.Ok)
                    {
                        found.Add(address);
                    }
                }
            }

            int[] addresses = new int[found.Count];
            for (int i = 0; i < addresses.Length; i++)
            {
                addresses[i] = (int)found[i];
            }

            return addresses;
        }

        internal abstract DisplayBus Connect(int address);

        internal I2cDisplayBus CreateBus(int address) => new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(BusId, address, _speed)), true);

        // Address 0 matches any.
        internal DisplayBus FindOpen(int address)
        {
            lock (s_buses)
            {
                for (int i = s_buses.Count - 1; i >= 0; i--)
                {
                    var bus = (DisplayBus)s_buses[i];
                    if (bus.IsDisposed)
                    {
                        s_buses.RemoveAt(i);
                    }
                    else if (bus.BusId == BusId && (address == 0 || bus.Address == address))
                    {
                        return bus;
                    }
                }

                return null;
            }
        }

        private void CheckSpeed(I2cBusSpeed speed)
        {
            DisplayBus open = FindOpen(0);
            if (open != null && open.ClockHz != I2cDisplayBus.ToHertz(speed))
            {
                throw new InvalidOperationException("I2C bus " + BusId + " is already open at " + (open.ClockHz / 1000) + " kHz, and a bus has one speed.");
            }
        }
    }
}
