namespace nanoDisplays.Samples
{
    public static class ConsoleProgram
    {
        public static void Main() => new ConsoleScreen(Wiring.OpenDisplay()).RunForever();
    }
}
