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

        // Spikes, a short press, a hold that only wakes, and a press after the pins were released and taken again.
        public static void Noise()
        {
            var lcd = new Rw1063(Slow.Open(0x3C), LcdPanel.Amc1602);
            var keys = new Keys();
            keys.AddButton(s_firstPin, Key.Down);
            keys.AddButton(s_firstPin + 1, Key.Select);
            lcd.Initialize();
            Console.WriteLine("#edges");
            lcd.Write(keys.Read(2000) == Key.Select ? "S" : "?");
            lcd.Write(keys.Read(2000) == Key.Down && keys.IsHeld(Key.Down) ? "D" : "?");
            Keypad.EndPress();
            lcd.Write(keys.Read(1200) == Key.None && !keys.IsHeld(Key.Down) ? "-" : "?");
            new System.Device.Gpio.GpioController().Dispose();
            lcd.Write(keys.Read(2000) == Key.Select ? "S" : "?");
            lcd.Flush();
        }

        // Slow clicks that the loop reads late, and then quick ones.
        public static void Heater()
        {
            var lcd = new Rw1063(Slow.Open(0x3C), LcdPanel.Amc1602);
            var keys = new Keys();
            keys.AddKnob(s_firstPin, s_firstPin + 1);
            var menu = new SettingsMenu(lcd, new[] { Setting.Number("Heat", 0, 0, 6000) });
            lcd.Initialize();
            menu.Select();
            Console.WriteLine("#edges");
            System.Threading.Thread.Sleep(1800);
            Turn(menu, keys, 0);
            int slow = menu.EditedValue;
            Turn(menu, keys, 700);
            lcd.Clear();
            lcd.Write(slow + (menu.EditedValue > 400 ? " far" : " " + menu.EditedValue));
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

        private static void Turn(SettingsMenu menu, Keys keys, int patience)
        {
            for (Key key = keys.Read(patience); key != Key.None; key = keys.Read(patience))
            {
                menu.Handle(key);
            }
        }
    }
}
