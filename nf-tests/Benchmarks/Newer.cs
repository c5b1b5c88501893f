using System.Device.I2c;
using nanoDisplays.Widgets;

namespace nanoDisplays.Benchmarks
{
    // One change of each widget that 1.0.0 lacks. This file is left out when an earlier commit is timed.
    public static partial class Program
    {
        static partial void MeasureNewer(I2cDevice device)
        {
            var oled = new Ssd1306(new I2cDisplayBus(device), OledPanel.Gme12864);
            oled.Initialize();
            Canvas canvas = oled.Canvas;
            var label = new Label(canvas, 0, 20, 128, 10);
            var reading = new Reading(canvas, 0, 14, 128, Fonts.Digits24, "°C", "Boiler");
            var bar = new Bar(canvas, 0, 50, 128, 10);
            var gauge = new Gauge(canvas, 30, 20, 65, 35);
            var status = new StatusBar(canvas);
            var plot = new Plot(canvas, 0, 32, 128, 32, PlotStyle.Line, 0, 16);
            var code = new QrCode(canvas, 0, 0, 64);
            var entries = new Setting[8];
            for (int i = 0; i < entries.Length; i++)
            {
                entries[i] = Setting.Number(s_labels[i], i, 0, 9);
            }

            var menu = new PixelSettingsMenu(canvas, entries);
            var many = new Setting[40];
            for (int i = 0; i < many.Length; i++)
            {
                many[i] = Setting.Number(s_labels[i % 8], i, 0, 99, unit: " %");
            }

            var scrolling = new PixelSettingsMenu(canvas, many);
            var large = new Reading(canvas, 0, 14, 128, MoreFonts.Digits32, "°C", "Boiler");
            string[] addresses = { "http://192.168.4.1/setup?id=123456", "http://192.168.4.1/setup?id=987654" };
            int count = 0;
            foreach (Workload workload in new[]
            {
                Screen(oled, "widget-label", turn => label.Show(s_labels[turn])),
                Screen(oled, "widget-reading", turn => reading.Show(215 + turn, 1)),
                Screen(oled, "widget-bar", turn => bar.Show(40 + (5 * turn))),
                Screen(oled, "widget-gauge", turn => gauge.Show(40 + (5 * turn))),
                Screen(oled, "widget-status", turn => status.ShowBattery(40 + (30 * turn))),
                Screen(oled, "widget-plot", turn => plot.Add(count++ & 15)),
                Screen(oled, "widget-settings", turn => menu.Down()),
                Screen(oled, "widget-qr", turn => code.Show(s_lines[turn])),
                Screen(oled, "large-reading", turn => large.Show(210 + (count++ & 7), 1)),
                Screen(oled, "qr-34-bytes", turn => code.Show(addresses[turn])),

                // Past the first six, each step scrolls.
                Screen(oled, "menu-scroll", turn => scrolling.Down()),
            })
            {
                canvas.Clear();
                Measure(new[] { workload });
            }
        }
    }
}
