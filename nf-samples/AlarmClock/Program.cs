using System;
using System.Device.Gpio;
using nanoDisplays;
using nanoDisplays.Widgets;
using nanoFramework.Runtime.Native;

namespace AlarmClock
{
    // An original ESP32 with a display on GPIO 21 and 22, buttons on 32, 33 and 27, a buzzer on 25 and the backlight on 26.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22, Esp32Chip.Esp32).WithSpeed(System.Device.I2c.I2cBusSpeed.StandardMode);
            Display display = new Rw1063(board.Open(0x3C), LcdPanel.Amc1602);
            var keys = new Keys();
            keys.AddButton(32, Key.Up);
            keys.AddButton(33, Key.Down);
            keys.AddButton(27, Key.Select, longKey: Key.Back);
            var gpio = new GpioController();
            GpioPin buzzer = gpio.OpenPin(25, PinMode.Output), light = gpio.OpenPin(26, PinMode.Output);

            Setting time = Setting.Time("Time", 0, 0), alarm = Setting.Time("Wake at", 6, 30), armed = Setting.OnOff("Alarm");
            time.IsKept = false;

            var app = new App(display, keys) { DimAfterSeconds = 10, SleepAfterSeconds = 0 };
            app.UseBacklight(on => light.Write(on));
            app.AddPage(time, alarm);
            app.AddMenu(armed, alarm, time);
            app.KeepSettings(new SettingsFile("I:\\alarm"));
            app.Chosen += setting =>
            {
                if (setting == time)
                {
                    Rtc.SetSystemTime(DateTime.UtcNow.Date.AddMinutes(time.Value));
                }
            };
            app.Every(250, () =>
            {
                DateTime now = DateTime.UtcNow;
                int minutes = (now.Hour * 60) + now.Minute;
                if (minutes != time.Value && minutes == alarm.Value && armed.Value == 1)
                {
                    app.ShowMessage("Wake up!");
                }

                time.Value = minutes;
                buzzer.Write(app.Message != null && now.Second % 2 == 0);
            });
            app.Run();
        }
    }
}
