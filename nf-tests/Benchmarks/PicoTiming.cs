using System;

namespace nanoDisplays.Benchmarks
{
    // For the emulated Pico, whose clock moves in whole seconds. The emulator times the lines that are printed.
    public static class PicoTiming
    {
        public const int LcdBus = 0;

        // The emulator repeats exactly, so a few repetitions will do. The first ones fill caches and scroll menus to their edge.
        private const int WarmUp = 8;
        private const int Repetitions = 8;

        /// <summary>Runs both sides, each between two lines of output.</summary>
        public static string Measure(Workload workload)
        {
            Run(workload.Name + " ours", workload.Ours, WarmUp, Repetitions);
            if (workload.Peer != null)
            {
                Run(workload.Name + " peer", workload.Peer, 0, 2);
            }

            return workload.Name;
        }

        private static void Run(string name, Work work, int warmUp, int count)
        {
            for (int i = 0; i < warmUp; i++)
            {
                work(i & 1);
            }

            Console.WriteLine("time " + name + " " + count);
            for (int i = 0; i < count; i++)
            {
                work(i & 1);
            }

            Console.WriteLine("end");
        }
    }
}
