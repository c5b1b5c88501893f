namespace nanoDisplays.Samples
{
    public static class SelfTestProgram
    {
        public static void Main() => new SelfTestScreen(Wiring.OpenDisplay()).RunForever();
    }
}
