namespace nanoDisplays.Samples
{
    public static class DashboardProgram
    {
        public static void Main() => new DashboardScreen(Wiring.OpenDisplay()).RunForever();
    }
}
