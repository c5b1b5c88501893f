namespace nanoDisplays.Samples
{
    public static class CustomCharactersProgram
    {
        public static void Main() => new CustomCharactersScreen(Wiring.OpenDisplay()).RunForever();
    }
}
