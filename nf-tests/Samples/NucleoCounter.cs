using System.Threading;
using nanoDisplays;

namespace NucleoCounter
{
    // Written for release 1.0. It must go on fitting its board, so it is never changed.
    public static class Program
    {
        public static void Main()
        {
            var lcd = new Rw1063(Stm32Board.NucleoF091.Open(0x3C), LcdPanel.Amc1602);
            lcd.Initialize();
            lcd.Write(0, 0, "Counter");
            for (int count = 0; ; count++)
            {
                lcd.WriteNumber(0, 1, count, width: 16);
                lcd.Flush();
                Thread.Sleep(1000);
            }
        }
    }
}
