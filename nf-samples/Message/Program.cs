namespace nanoDisplays.Samples
{
    public static class MessageProgram
    {
        public static void Main() => new MessageScreen(Wiring.OpenDisplay()).RunForever();
    }
}
