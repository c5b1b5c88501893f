namespace Antmicro.Renode.Peripherals.Bench
{
    using System;
    using System.Collections.Generic;
    using System.Reflection;
    using System.Text;
    using System.Threading;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.Bus;
    using Antmicro.Renode.Peripherals.CPU;

    // Looks into the running firmware without changing it: its debug output, its faults, its exceptions and its heap.
    // A program changes the wiring by printing #unplugged, #plugged or #held, and starts the edges with #edges.
    public class Probe : IDoubleWordPeripheral, IKnownSize
    {
        // A block of the managed heap starts with its type, and its length in units of this many bytes.
        private const int HeapUnit = 12;
        private const int FreeBlock = 24;

        private readonly IMachine _machine;
        private readonly CortexM _cpu;
        private readonly I2cBus _i2c;
        private readonly List<byte> _line = new List<byte>();
        private readonly Queue<(long Time, int Pin, bool High)> _edges = new Queue<(long, int, bool)>();
        private bool _ended;

        public Probe(IMachine machine, CortexM cpu, I2cBus i2c)
        {
            _machine = machine;
            _cpu = cpu;
            _i2c = i2c;
        }

        public long Size => 4;

        // Edges come in the order of their times. Renode has no pull-ups, so the pin is set high now.
        public void AddEdge(long microseconds, int pin, bool high)
        {
            _edges.Enqueue((microseconds, pin, high));
            SetPin(pin, true);
        }

        // For a program that knows nothing of the emulator.
        public void SayAt(long microseconds, string order) => Timeline.After(_machine, microseconds, () => Hear("#" + order));

        // The address is that of CLR_Debug::Emit(text, length), whose length may be -1.
        public void Listen(ulong emit) => _cpu.AddHook(emit, (_, __) =>
        {
            ulong at = Argument(0);
            for (ulong end = at + Argument(1); at < end && _machine.SystemBus.ReadByte(at) != 0; at++)
            {
                Take(_machine.SystemBus.ReadByte(at));
            }
        });

        // The F091's firmware prints no exception that is caught. The third argument of Exception::CreateInstance is its code.
        public void WatchExceptions(ulong createInstance) => _cpu.AddHook(createInstance, (_, __) => Hear($"#exception {Argument(2):X}"));

        // Says "#heap FREE TOTAL" after each garbage collection.
        public void WatchHeap(ulong collect, ulong heap)
        {
            var returns = new HashSet<ulong>();
            _cpu.AddHook(collect, (_, __) =>
            {
                ulong back = _cpu.LR.RawValue & ~1ul;
                if (returns.Add(back))
                {
                    _cpu.AddHook(back, (___, ____) => CountHeap(heap));
                }
            });
        }

        // A failed assertion of the firmware ends here too.
        public void WatchFaults(ulong handler) => _cpu.AddHook(handler, (_, __) =>
        {
            Hear("The firmware crashed.");
            End();
        });

        // ChibiOS switches threads after an interrupt only if ICSR.RETTOBASE is set, and Renode 1.16.1 leaves it clear.
        public void MendReturnToBase(IRQControllers.NVIC nvic)
        {
            const long Icsr = 0xD04;
            const uint ReturnToBase = 0x800;
            var active = (Stack<int>)nvic.GetType().GetField("activeIRQs", BindingFlags.Instance | BindingFlags.NonPublic).GetValue(nvic);
            _machine.SystemBus.SetHookAfterPeripheralRead<uint>(nvic, (value, offset) =>
            {
                if (offset != Icsr)
                {
                    return value;
                }

                return active.Count <= 1 ? value | ReturnToBase : value & ~ReturnToBase;
            });
        }

        public uint ReadDoubleWord(long offset) => 0;

        public void WriteDoubleWord(long offset, uint value)
        {
        }

        public void Reset()
        {
        }

        // Renode stops its processor as it exits, so that cannot happen within a hook.
        private void End()
        {
            _ended = true;
            new Thread(() => Environment.Exit(0)).Start();
        }

        private ulong Argument(int index) => _cpu.GetRegister(index).RawValue;

        private void Take(byte printed)
        {
            if (printed == '\n')
            {
                Hear(Encoding.UTF8.GetString(_line.ToArray()));
                _line.Clear();
            }
            else if (printed != '\r')
            {
                _line.Add(printed);
            }
        }

        private void Hear(string text)
        {
            if (_ended)
            {
                return;
            }

            Timeline.Record(Timeline.Now(_machine), "say 0 " + text);
            if (text == "#plugged" || text == "#unplugged" || text == "#held")
            {
                _i2c.Wiring = text.Substring(1);
            }
            else if (text == "#edges")
            {
                PlayEdges(Timeline.Now(_machine));
            }
            else if (text == "Done.")
            {
                End();
            }
        }

        private void PlayEdges(double start)
        {
            if (_edges.TryDequeue(out var edge))
            {
                Timeline.After(_machine, start + edge.Time - Timeline.Now(_machine), () =>
                {
                    SetPin(edge.Pin, edge.High);
                    PlayEdges(start);
                });
            }
        }

        private void SetPin(int pin, bool high) => ((IGPIOReceiver)_machine["sysbus.gpio" + (char)('A' + (pin / 16))]).OnGPIO(pin % 16, high);

        // The heap is a list of clusters. A cluster's header gives the next one, its first block and its end.
        private void CountHeap(ulong heap)
        {
            IBusController memory = _machine.SystemBus;
            ulong free = 0, total = 0;
            for (ulong cluster = heap; memory.ReadDoubleWord(cluster + 4) != 0; cluster = memory.ReadDoubleWord(cluster + 4))
            {
                for (ulong at = memory.ReadDoubleWord(cluster + 24), end = memory.ReadDoubleWord(cluster + 28); at < end;)
                {
                    ulong length = (ulong)Math.Max((int)memory.ReadWord(at + 2), 1) * HeapUnit;
                    if (memory.ReadByte(at) == FreeBlock)
                    {
                        free += length;
                    }

                    total += length;
                    at += length;
                }
            }

            Hear($"#heap {free} {total}");
        }
    }
}
