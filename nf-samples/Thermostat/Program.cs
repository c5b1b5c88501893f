using System.Device.I2c;
using nanoDisplays;
using nanoDisplays.Widgets;

namespace Thermostat
{
    // An ESP32 with a display and an SHT3x sensor on GPIO 21 and 22, and a knob on 14 and 15 with its button on 27.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22);
            Display display = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);    // or new Rw1063(board.WithSpeed(I2cBusSpeed.StandardMode).Open(0x3C), LcdPanel.Amc1602)
            display.SelfRepair = true;
            display.Initialize();

            var keys = new Keys();
            keys.AddKnob(14, 15);
            keys.AddButton(27, Key.Select, longKey: Key.Back);

            Setting target = Setting.Number("Target", 215, min: 50, max: 300, step: 5, decimals: 1, unit: "°C");
            Setting heating = Setting.OnOff("Heating", on: true);
            Setting[] settings = { target, heating, Setting.Choice("Mode", 0, "auto", "day", "night") };

            // An OLED gets large digits and a plot; an LCD gets what fits its cells.
            Canvas canvas = (display as OledDisplay)?.Canvas;
            var state = new Field(display, 0, 0, width: 7);
            var large = canvas == null ? null : new Reading(canvas, 44, 0, 84, Fonts.Digits24, "°C");
            var small = canvas == null ? new Field(display, 0, 1) : null;
            var plot = canvas == null ? null : new Plot(canvas, 0, 30, 0, 0, decimals: 1) { MinimumRange = 2 };
            Widget[] home = canvas == null ? new Widget[] { state, small } : new Widget[] { state, large, plot };
            var menu = canvas == null ? new SettingsMenu(display, settings) : new PixelSettingsMenu(canvas, settings);
            var pages = new Pages(display, canvas == null ? null : new PageDots(canvas), home, new Widget[] { menu });

            while (true)
            {
                double celsius = Sht3x.Read(board);
                state.Show(heating.Value == 1 && celsius < target.Value / 10.0 ? "Heating" : "Idle");
                large?.Show(celsius, decimals: 1);
                small?.Show(celsius, " °C", decimals: 1);
                plot?.Add(celsius);
                display.Flush();
                for (Key key = keys.Read(250); key != Key.None; key = keys.Read(250))
                {
                    for (; key != Key.None; key = keys.Read(0))
                    {
                        pages.Handle(key);
                    }

                    display.Flush();
                }
            }
        }
    }
}
