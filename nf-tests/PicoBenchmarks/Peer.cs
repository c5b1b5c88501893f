using Iot.Device.CharacterLcd;
using nanoDisplays.Benchmarks;

namespace nanoDisplays.PicoBenchmarks
{
    // The same work through nanoFramework.Iot.Device.CharacterLcd and Pcd8544.
    public static partial class Program
    {
        static partial void AddPeer(Workload[] workloads)
        {
            var lcd = new Lcd1602(0, 1, new[] { 2, 3, 6, 7 });
            var nokia = new Iot.Device.Pcd8544(14, Spi(15), resetPin: -1, backlightPin: -1);
            foreach (Workload workload in workloads)
            {
                workload.Peer = workload.Name switch
                {
                    "gpio-digit" => turn => PeerWrite(lcd, 5, 1, (3 + (5 * turn)).ToString()),
                    "gpio-screen" => turn => PeerRows(lcd, turn),
                    "pcd8544-label" => turn => PeerLabel(nokia, turn),
                    _ => null,
                };
            }
        }

        // As in the workload called reading.
        private static void PeerLabel(Iot.Device.Pcd8544 lcd, int turn)
        {
            lcd.Clear();
            PeerWrite(lcd, 0, 0, "Boiler 21." + (5 + turn));
        }

        private static void PeerRows(ICharacterLcd lcd, int turn)
        {
            PeerWrite(lcd, 0, 0, s_lines[turn]);
            PeerWrite(lcd, 0, 1, s_lines[1 - turn]);
        }

        private static void PeerWrite(ICharacterLcd lcd, int column, int row, string text)
        {
            lcd.SetCursorPosition(column, row);
            lcd.Write(text);
        }
    }
}
