using System;
using nanoDisplays.Widgets;

namespace nanoDisplays.FirmwareTests
{
    // The emulator plays bouncing edges on the three pins once these print #edges.
    public static partial class Programs
    {
        // Full frames go out all the while, and the loop reads only every fifth.
        public static void Knob()
        {
            var oled = new Ssd1306(Fast.Open(0x3C), OledPanel.Gme12864);
            var keys = new Keys();
            keys.AddKnob(s_firstPin, s_firstPin + 1);
            keys.AddButton(s_firstPin + 2, Key.Select);
            oled.Initialize();
            int[] counts = new int[7];
            Console.WriteLine("#edges");
            for (int frame = 1; frame <= 100; frame++)
            {
                oled.Canvas.FillRectangle(0, 0, 128, 64, frame % 2 == 0 ? DrawMode.Clear : DrawMode.Set);
                oled.Flush();
                for (Key key = frame % 5 == 0 ? keys.Read(0) : Key.None; key != Key.None; key = keys.Read(0))
                {
                    counts[(int)key]++;
                }
            }

            oled.Write(counts[(int)Key.Clockwise] + " " + counts[(int)Key.Counterclockwise] + " " + counts[(int)Key.Select]);
            oled.Flush();
        }

        public static void Buttons()
        {
            var lcd = new Rw1063(Slow.Open(0x3C), LcdPanel.Amc1602);
            var keys = new Keys();
            keys.AddButton(s_firstPin, Key.Down);
            keys.AddButton(s_firstPin + 1, Key.Select, Key.Back);
            lcd.Initialize();
            try
            {
                keys.AddButton(999, Key.Up);
            }
            catch (InvalidOperationException)
            {
                Console.WriteLine("#edges");
            }

            int repeats = 0;
            for (Key key = keys.Read(2000); key != Key.None; key = keys.Read(2000))
            {
                repeats += key == Key.Down ? 1 : 0;
                lcd.Write(key == Key.Select ? "S" : key == Key.Back ? "B" : string.Empty);
            }

            lcd.Write(repeats > 20 && repeats < 50 ? " held" : " " + repeats);
            lcd.Flush();
        }

        // The time from the edge to the last byte is reported.
        public static void MenuStep()
        {
            var oled = new Ssd1306(Fast.Open(0x3C), OledPanel.Gme12864);
            var keys = new Keys();
            keys.AddButton(s_firstPin, Key.Down);
            Setting[] entries = { Setting.OnOff("Heating"), Setting.Number("Target", 215, 50, 300, 5, 1, "°C"), Setting.Choice("Mode", 0, "auto", "day") };
            var menu = new PixelSettingsMenu(oled.Canvas, entries);
            oled.Initialize();
            Console.WriteLine("#edges");
            menu.Handle(keys.Read(-1));
            oled.Flush();
            Console.WriteLine("#shown");
            oled.Clear();
            oled.Write(menu.Current.Name);
            oled.Flush();
        }
    }
}
