namespace nanoDisplays.Samples
{
    public static class MenuProgram
    {
        public static void Main() => new MenuScreen(Wiring.OpenDisplay()).RunForever();
    }
}
