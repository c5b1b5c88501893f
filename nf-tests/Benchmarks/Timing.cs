using System;

namespace nanoDisplays.Benchmarks
{
    // By the runtime's own clock: for the virtual device and for boards.
    public static class Timing
    {
        public const int LcdBus = 2;

        private const int Rounds = 20;
        private const long LeastTicks = 100_000;

        /// <summary>Times both sides in alternate rounds and gives the best round of each, in microseconds.</summary>
        public static string Measure(Workload workload)
        {
            int ourCount = Calibrate(workload.Ours);
            int peerCount = workload.Peer == null ? 0 : Calibrate(workload.Peer);
            double ours = double.MaxValue;
            double peer = double.MaxValue;
            for (int round = 0; round < Rounds; round++)
            {
                ours = Least(ours, workload.Ours, ourCount);
                peer = workload.Peer == null ? 0 : Least(peer, workload.Peer, peerCount);
            }

            return workload.Name + " " + ours.ToString(ours < 2 ? "F2" : "F1") + (workload.Peer == null ? " - -" : " " + peer.ToString(peer < 2 ? "F2" : "F1") + " " + (peer / ours).ToString("F1"));
        }

        private static double Least(double best, Work work, int count)
        {
            double microseconds = Ticks(work, count) / 10.0 / count;
            return microseconds < best ? microseconds : best;
        }

        private static int Calibrate(Work work)
        {
            int count = 2;
            while (Ticks(work, count) < LeastTicks)
            {
                count *= 2;
            }

            return count;
        }

        private static long Ticks(Work work, int count)
        {
            long start = DateTime.UtcNow.Ticks;
            for (int i = 0; i < count; i++)
            {
                work(i & 1);
            }

            return DateTime.UtcNow.Ticks - start;
        }
    }
}
