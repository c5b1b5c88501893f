namespace nanoDisplays.Samples
{
    public static class ScrollingProgram
    {
        public static void Main() => new ScrollingScreen(Wiring.OpenDisplay()).RunForever();
    }
}
