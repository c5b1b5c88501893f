using System;
using System.Device.I2c;
using System.Reflection;

namespace nanoDisplays
{
    // The firmware writes through a null pointer when a second I2cDevice is created on a bus, and after a debugger
    // restart disposing the first no longer frees it. So a bus keeps one device for good. The firmware reads the
    // address from the device's settings for each transfer, and that read-only field is set by reflection.
    internal sealed class SharedDeviceBus : DisplayBus
    {
        private static readonly I2cDisplayBus[] s_shared = new I2cDisplayBus[5];
        private static FieldInfo s_addressField;

        private readonly I2cDisplayBus _shared;

        // Boxed once, so that a change of address allocates nothing.
        private readonly object _address;

        internal SharedDeviceBus(Stm32Board board, int address)
            : base(board.BusId, address)
        {
            // Only a new device can change the speed, and the board has checked that nothing is open.
            if (s_shared[BusId] != null && s_shared[BusId].ClockHz != I2cDisplayBus.ToHertz(board.Speed))
            {
                s_shared[BusId].Dispose();
            }

            if (s_shared[BusId] == null || s_shared[BusId].IsDisposed)
            {
                s_shared[BusId] = I2cDisplayBus.Find(BusId) == null
                    ? board.CreateBus(address)
                    : throw new InvalidOperationException("This bus can have only one I2cDevice.");
            }

            _shared = s_shared[BusId];
            _address = address;
            if (address != _shared.Address)
            {
                s_addressField ??= typeof(I2cConnectionSettings).GetField("_deviceAddress", BindingFlags.Instance | BindingFlags.NonPublic)
                    ?? throw new NotSupportedException("To share a bus, use System.Device.I2c 1.1.29.");
            }
        }

        public override int ClockHz => _shared.ClockHz;

        public override BusStatus Write(byte[] buffer, int offset, int count)
        {
            lock (_shared)
            {
                Aim();
                return _shared.Write(buffer, offset, count);
            }
        }

        public override void Wait(int microseconds) => _shared.Wait(microseconds);

        internal void Lend(I2cDeviceAction action)
        {
            lock (_shared)
            {
                Aim();
                action(_shared.Device);
            }
        }

        private void Aim()
        {
            I2cConnectionSettings settings = _shared.Device.ConnectionSettings;
            if (settings.DeviceAddress != Address)
            {
                s_addressField.SetValue(settings, _address);
            }
        }
    }
}
