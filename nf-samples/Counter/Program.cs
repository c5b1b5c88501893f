namespace nanoDisplays.Samples
{
    public static class CounterProgram
    {
        public static void Main() => new CounterScreen(Wiring.OpenDisplay()).RunForever();
    }
}
