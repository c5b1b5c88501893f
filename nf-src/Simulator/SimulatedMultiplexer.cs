using System;

namespace nanoDisplays.Simulator
{
    /// <summary>A TCA9548A with displays on its channels. Its one register has a bit for each channel, and is 0 after reset.</summary>
    public sealed class SimulatedMultiplexer
    {
        private readonly IChip[] _displays = new IChip[8];
        private readonly Timeline _time = new Timeline();

        /// <summary>Puts displays on the channels from 0 up, with null for an empty one.</summary>
        public SimulatedMultiplexer(params SimulatedDisplay[] displays)
        {
            if (displays == null || displays.Length > _displays.Length)
            {
                throw new ArgumentException("Give up to eight displays.");
            }

            for (int i = 0; i < displays.Length; i++)
            {
                if ((_displays[i] = displays[i]) != null)
                {
                    displays[i].Time = _time;
                }
            }
        }

        /// <summary>A bit for each channel that is connected.</summary>
        public int Channels { get; private set; }

        /// <summary>Gives a bus on the multiplexer's upstream side: 0x70 to 0x77 reach its register, and any other address the displays of the connected channels.</summary>
        public SimulatedBus Connect(int address, int clockHz = 400_000) => new SimulatedBus(address, new Port(this, address >= 0x70), clockHz);

        /// <summary>Resets the multiplexer alone.</summary>
        public void PowerCycle() => Channels = 0;

        private sealed class Port : IChip
        {
            private readonly SimulatedMultiplexer _owner;
            private readonly bool _isRegister;

            internal Port(SimulatedMultiplexer owner, bool isRegister)
            {
                _owner = owner;
                _isRegister = isRegister;
            }

            public Timeline Time => _owner._time;

            public bool Start(int clockHz)
            {
                bool answers = _isRegister;
                for (int channel = 0; channel < 8; channel++)
                {
                    answers |= Reached(channel) != null && Reached(channel).Start(clockHz);
                }

                return answers;
            }

            public void Receive(int value)
            {
                _owner.Channels = _isRegister ? value : _owner.Channels;
                for (int channel = 0; channel < 8; channel++)
                {
                    Reached(channel)?.Receive(value);
                }
            }

            // The display that was being written to shares the loss.
            public void PowerCycle()
            {
                for (int channel = 0; channel < 8; channel++)
                {
                    Reached(channel)?.PowerCycle();
                }

                _owner.PowerCycle();
            }

            private IChip Reached(int channel) => !_isRegister && ((_owner.Channels >> channel) & 1) != 0 ? _owner._displays[channel] : null;
        }
    }
}
