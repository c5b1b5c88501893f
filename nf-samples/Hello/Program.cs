namespace nanoDisplays.Samples
{
    public static class HelloProgram
    {
        public static void Main() => new HelloScreen(Wiring.OpenDisplay()).RunForever();
    }
}
