namespace nanoDisplays.Benchmarks
{
    /// <summary>One repetition. The turn alternates between 0 and 1, so that the content changes every time.</summary>
    public delegate void Work(int turn);

    /// <summary>Times a workload, and gives the line to print.</summary>
    public delegate string Clock(Workload workload);

    public sealed class Workload
    {
        public Workload(string name, Work ours)
        {
            Name = name;
            Ours = ours;
        }

        public string Name { get; }

        public Work Ours { get; }

        public Work Peer { get; set; }
    }
}
