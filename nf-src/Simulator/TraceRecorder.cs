using System;
using System.Collections;

namespace nanoDisplays.Simulator
{
    /// <summary>Records the writes on simulated buses as a trace, which <c>nanodisplays replay</c> turns into a picture.</summary>
    public sealed class TraceRecorder
    {
        // The format needs an address, and SPI has none.
        private const int SpiAddress = 0x3C;

        private readonly ArrayList _lines = new ArrayList();
        private int _frames;

        /// <summary>Starts to record a bus, and any others that share its wires.</summary>
        public TraceRecorder(params SimulatedBus[] buses)
        {
            _lines.Add("# bus " + (buses != null && buses.Length > 0 ? buses[0].ClockHz : throw new ArgumentException("Give at least one bus.")) + "\n");
            foreach (SimulatedBus bus in buses)
            {
                bus.Observer += Record;
            }
        }

        /// <summary>Marks the start of the next frame, counting from 0.</summary>
        public void BeginFrame() => _lines.Add("# frame " + _frames++ + "\n");

        /// <summary>The trace so far.</summary>
        public override string ToString()
        {
            string[] lines = new string[_lines.Count];
            for (int i = 0; i < lines.Length; i++)
            {
                lines[i] = (string)_lines[i];
            }

            return string.Concat(lines);
        }

        private void Record(long microseconds, int address, byte[] buffer, int offset, int count)
        {
            string[] words = new string[count + 2];
            words[0] = microseconds + " " + SimulatedDisplay.Hex(address == 0 ? SpiAddress : address);
            for (int i = 0; i < count; i++)
            {
                words[i + 1] = " " + SimulatedDisplay.Hex(buffer[offset + i]);
            }

            words[count + 1] = "\n";
            _lines.Add(string.Concat(words));
        }
    }
}
