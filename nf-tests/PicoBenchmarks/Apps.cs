using nanoDisplays.Benchmarks;
using nanoDisplays.Widgets;

namespace nanoDisplays.PicoBenchmarks
{
    // Turns of an App on a 128x64 OLED, from a key that is in the queue to the last byte. A task shows a reading every 100 ms.
    public static partial class Program
    {
        private static Setting[] Numbers(string name, int count, int first)
        {
            var entries = new Setting[count];
            for (int i = 0; i < count; i++)
            {
                entries[i] = Setting.Number(name + i, first + i, 50, 350, 5, 1, "°C");
            }

            return entries;
        }

        private static void MeasureApps(string only)
        {
            var oled = new Ssd1306(Stm32Board.PicoBus0.Open(0x3C), OledPanel.Gme12864);
            var keys = new Keys();
            Keypad.Declare(Key.Clockwise, Key.Counterclockwise, Key.Select);
            Setting temperature = Setting.Reading("Temperature", 1, "°C");
            Setting[] entries = Numbers("Setting ", 24, 215);
            var app = new App(oled, keys);
            app.AddPage(temperature, entries[0]);
            app.AddPage(temperature, entries[0], entries[1], entries[2]);
            app.AddMenu(entries);
            app.AddMenu(Numbers("Limit ", 12, 100));
            app.AddMenu(Numbers("Upper threshold ", 8, 215));
            app.AddMenu(Numbers("Smallest interval ", 8, 100));
            app.Every(100, () => temperature.Show(21.4));

            void Press(Key key)
            {
                keys.Post(key);
                app.RunOnce(0);
            }

            void Show(int page)
            {
                app.Page = page;
                app.RunOnce(0);
            }

            void Time(string name, Work work) => Measure(new[] { new Workload(name, work) }, only);
            void BackAndForth(int turn) => Press(turn == 0 ? Key.Clockwise : Key.Counterclockwise);

            app.RunOnce(0);
            oled.SelfRepair = false;
            Time("app-idle", turn => app.RunOnce(0));
            oled.SelfRepair = true;
            Time("app-page", BackAndForth);
            Time("app-page-menu", turn => Show(2 + turn));
            Time("app-page-cut", turn => Show(4 + turn));
            app.Page = 2;
            Time("app-step", BackAndForth);
            Press(Key.Select);
            Time("app-edit", BackAndForth);
            Press(Key.Select);
            Time("app-scroll", turn => Press(Key.Clockwise));
        }
    }
}
