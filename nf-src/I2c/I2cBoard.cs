using System;
using System.Collections;
using System.Device.I2c;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>One I2C bus of a board, with one speed for everything on it. Creating it does no I/O.</summary>
    public abstract class I2cBoard
    {
        private static readonly ArrayList s_buses = DisplayBus.OnBoards = new ArrayList();

        internal bool SpeedGiven;

        // What the firmware reports when a line is held low.
        internal BusStatus Stuck = BusStatus.Timeout;

        private I2cBusSpeed _speed = I2cBusSpeed.FastMode;

        internal I2cBoard(int busId)
        {
            BusId = busId;
        }

        /// <summary>The firmware's number for the bus.</summary>
        public int BusId { get; }

        /// <summary>The speed of the bus: 400 kHz unless <see cref="WithSpeed"/> says otherwise.</summary>
        public I2cBusSpeed Speed => _speed;

        /// <summary>Sets the speed, before the bus is first used. Character LCDs are quickest at StandardMode, and a PCF8574 backpack is rated for no more.</summary>
        /// <returns>This board.</returns>
        public I2cBoard WithSpeed(I2cBusSpeed speed)
        {
            CheckSpeed(speed);
            _speed = speed;
            SpeedGiven = true;
            return this;
        }

        /// <summary>Sets up the pins and opens the connection to a display. Disposing the result, or its display, frees the address.</summary>
        /// <param name="address">The display's 7-bit address, usually 0x3C.</param>
        /// <exception cref="InvalidOperationException">The address is already open.</exception>
        public DisplayBus Open(int address) => Open(this, address, mustBeNew: true);

        /// <summary>
        /// Lends an <see cref="I2cDevice"/> for another address on this bus, such as a sensor's. It is the same object each time,
        /// so a binding may keep it, but may use it only within such a call. Do not dispose it, nor flush a display meanwhile.
        /// </summary>
        public void UseDevice(int address, I2cDeviceAction action) => Lend(Open(this, address, mustBeNew: false), action ?? throw new ArgumentNullException(nameof(action)));

        /// <summary>Like <see cref="Scan(int[])"/>, for every address.</summary>
        public int[] Scan()
        {
            int[] all = new int[0x70];
            for (int i = 0; i < all.Length; i++)
            {
                all[i] = 0x08 + i;
            }

            return Scan(all);
        }

        /// <summary>
        /// Lists which of the addresses acknowledge a write of the byte 0x00, which also switches relay boards and
        /// multiplexers. It never reads, because a read can hang some LCDs. Two time-outs in a row end it.
        /// </summary>
        public int[] Scan(params int[] addresses)
        {
            int[] found = new int[(addresses ?? throw new ArgumentNullException(nameof(addresses))).Length];
            int count = 0;
            for (int i = 0, timeouts = 0; i < found.Length && timeouts < 2; i++)
            {
                BusStatus status = Probe(this, addresses[i]);
                timeouts = status == Stuck ? timeouts + 1 : 0;
                if (status == BusStatus.Ok)
                {
                    found[count++] = addresses[i];
                }
            }

            int[] answered = new int[count];
            Array.Copy(found, answered, count);
            return answered;
        }

        internal abstract DisplayBus Connect(int address);

        internal abstract void Lend(DisplayBus bus, I2cDeviceAction action);

        internal I2cDisplayBus CreateBus(int address) => new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(BusId, address, _speed)), true);

        // Address 0 matches any. These three are static so that all boards share their lock, which a lock statement would cost flash for.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal static DisplayBus FindOpen(int busId, int address)
        {
            for (int i = s_buses.Count - 1; i >= 0; i--)
            {
                var bus = (DisplayBus)s_buses[i];
                if (bus.IsDisposed)
                {
                    s_buses.RemoveAt(i);
                }
                else if (bus.BusId == busId && (address == 0 || bus.Address == address))
                {
                    return bus;
                }
            }

            return null;
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private static DisplayBus Open(I2cBoard board, int address, bool mustBeNew)
        {
            DisplayBus.CheckAddress(address);
            DisplayBus bus = FindOpen(board.BusId, address);
            if (bus == null)
            {
                board.CheckSpeed(board._speed);
                bus = board.Connect(address);
                s_buses.Add(bus);
            }
            else if (mustBeNew)
            {
                throw new InvalidOperationException(Errors.Hex(address) + " is already open. Give one display another address (AMC: jumper from J10 to J9).");
            }

            return bus;
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private static BusStatus Probe(I2cBoard board, int address)
        {
            bool wasOpen = FindOpen(board.BusId, address) != null;
            DisplayBus bus = Open(board, address, mustBeNew: false);
            BusStatus status = BusStatus.Threw;
            try
            {
                status = bus.Write(new byte[1], 0, 1);
            }
            catch (Exception)
            {
                // The scan goes on.
            }

            if (!wasOpen)
            {
                bus.Dispose();
            }

            return status;
        }

        private void CheckSpeed(I2cBusSpeed speed)
        {
            DisplayBus open = FindOpen(BusId, 0);
            if (open != null && open.ClockHz != I2cDisplayBus.ToHertz(speed))
            {
                throw new InvalidOperationException("I2C bus " + BusId + " is already open at " + (open.ClockHz / 1000) + " kHz, and a bus has one speed.");
            }
        }
    }
}
