namespace nanoDisplays.Simulator
{
    // What the models of displays without characters share.
    internal static class SimulatedDots
    {
        internal static string[] LinesOf(SimulatedDisplay display)
        {
            string[] lines = new string[display.Height];
            char[] line = new char[display.Width];
            for (int y = 0; y < lines.Length; y++)
            {
                for (int x = 0; x < line.Length; x++)
                {
                    line[x] = display.GetPixel(x, y) ? '#' : '.';
                }

                lines[y] = new string(line);
            }

            return lines;
        }
    }
}
