using System.Device.Gpio;
using nanoDisplays;
using nanoDisplays.Widgets;

namespace Thermostat
{
    // An original ESP32 with a display, an SHT3x sensor and an AT24C32 EEPROM on GPIO 21 and 22,
    // a knob on 14 and 15 with its button on 27, and the heater's relay on 26.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22, Esp32Chip.Esp32);
            Display display = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);    // or new Rw1063(board.WithSpeed(System.Device.I2c.I2cBusSpeed.StandardMode).Open(0x3C), LcdPanel.Amc1602)
            var keys = new Keys();
            keys.AddKnob(14, 15);
            keys.AddButton(27, Key.Select, longKey: Key.Back);
            GpioPin heater = new GpioController().OpenPin(26, PinMode.Output);

            Setting temperature = Setting.Reading("Temperature", decimals: 1, unit: "°C");
            Setting target = Setting.Number("Target", 215, min: 50, max: 300, step: 5, decimals: 1, unit: "°C");
            Setting heating = Setting.OnOff("Heating", on: true);

            var app = new App(display, keys);
            app.AddPage(temperature, target);
            app.AddMenu(target, heating);
            app.AddPlotPage(1000, temperature);
            app.KeepSettings(new At24C32(board));
            app.Every(250, () =>
            {
                // A sensor that does not answer gives NaN, which shows as dashes and must not heat.
                double celsius = Sht3x.Read(board);
                temperature.Show(celsius);
                heater.Write(heating.Value == 1 && !double.IsNaN(celsius) && celsius < target.Value / 10.0);
            });
            app.Run();
        }
    }
}
