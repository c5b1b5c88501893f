using System.Device.I2c;
using Iot.Device.CharacterLcd;
using Iot.Device.Ssd13xx;
using PeerOled = Iot.Device.Ssd13xx.Ssd1306;

namespace nanoDisplays.Benchmarks
{
    // The same work through nanoFramework.Iot.Device.Ssd13xx and CharacterLcd.
    public static partial class Program
    {
        static partial void AddPeer(Workload[] workloads, I2cDevice oledDevice, I2cDevice lcdDevice)
        {
            var oled = new PeerOled(oledDevice) { Font = new PeerFont(Fonts.Square8) };
            var narrow = new PeerOled(oledDevice) { Font = new PeerFont(Font.Default) };
            var lcd = new Lcd1602(lcdDevice);
            foreach (Workload workload in workloads)
            {
                workload.Peer = workload.Name switch
                {
                    "text-page" => turn => PeerPage(oled, s_lines, turn),
                    "text-unaligned" => turn => PeerText(oled, 0, 3, s_lines[turn], 1),
                    "one-digit" => turn => PeerText(oled, 64, 24, s_digits[turn], 1),
                    "big-digits" or "big-digits-scaled" => turn => PeerText(oled, 0, 16, s_times[turn], 3),
                    "bitmap" => turn => oled.DrawBitmap(40, 5, 4, 32, s_sprites[turn]),

                    // It draws one row more than it is asked for.
                    "fill" or "fill-on-noise" => turn => oled.DrawFilledRectangle(10, 11, 100, 39, turn == 0),
                    "lcd-screen" => turn => PeerRows(lcd, turn),
                    "reading" => turn => PeerReading(narrow, turn),
                    "dashboard" => turn => PeerDashboard(narrow, turn),
                    "lines-off-grid" => turn => PeerLines(narrow, turn),
                    "status-page" => turn => PeerStatus(narrow, turn),
                    "canvas-page" or "grid-page" => turn => PeerPage(narrow, s_wide, turn),
                    "accent-page" => turn => PeerPage(narrow, s_accents, turn),
                    "text-scale-2" => turn => narrow.DrawString(0, 16, turn == 0 ? "Boiler 21." : "Pump 58.5%", 2),
                    "pixel" => turn => oled.DrawPixel(40, 21, turn == 0),
                    "lcd-digit" => turn => PeerDigit(lcd, turn),
                    _ => null,
                };
            }
        }

        private static void PeerPage(PeerOled oled, string[] lines, int turn)
        {
            for (int row = 0; row < 8; row++)
            {
                oled.DrawString(0, row * 8, lines[(row + turn) & 1]);
            }

            oled.Display();
        }

        // Its ClearScreen also transmits, so text that covers the old is the cheaper way to the same picture.
        private static void PeerReading(PeerOled oled, int turn)
        {
            oled.DrawString(0, 0, "Boiler");
            PeerText(oled, 0, 16, "21." + (5 + turn), 1);
        }

        private static void PeerDashboard(PeerOled oled, int turn)
        {
            oled.DrawString(0, 0, "Boiler");
            oled.DrawFilledRectangle(0, 10, 127, 0, true);
            oled.DrawString(0, 20, "58." + (5 + turn), 3);
            oled.DrawString(100, 20, "°C");
            oled.DrawFilledRectangle(0, 54, 127, 0, true);
            oled.DrawFilledRectangle(0, 63, 127, 0, true);
            oled.DrawFilledRectangle(0, 54, 1, 9, true);
            oled.DrawFilledRectangle(126, 54, 1, 9, true);
            oled.DrawFilledRectangle(2, 56, 64 + (turn * 6), 5, true);
            oled.Display();
        }

        private static void PeerLines(PeerOled oled, int turn)
        {
            for (int line = 0; line < 6; line++)
            {
                oled.DrawString(0, 2 + (line * 10), s_wide[(line + turn) & 1]);
            }

            oled.Display();
        }

        private static void PeerStatus(PeerOled oled, int turn)
        {
            for (int row = 0; row < 8; row++)
            {
                string state = row < 7 ? s_states[row] : (215 + turn).ToString();
                oled.DrawString(0, row * 8, s_labels[row]);
                oled.DrawString(128 - (8 * state.Length), row * 8, state);
            }

            oled.Display();
        }

        private static void PeerDigit(Lcd1602 lcd, int turn)
        {
            lcd.SetCursorPosition(8, 1);
            lcd.Write(s_digits[turn]);
        }

        private static void PeerText(PeerOled oled, int x, int y, string text, byte size)
        {
            oled.DrawString(x, y, text, size);
            oled.Display();
        }

        private static void PeerRows(Lcd1602 lcd, int turn)
        {
            lcd.SetCursorPosition(0, 0);
            lcd.Write(s_lines[turn]);
            lcd.SetCursorPosition(0, 1);
            lcd.Write(s_lines[1 - turn]);
        }

        // Our glyphs in the peer's layout, which is always 8 wide.
        private sealed class PeerFont : IFont
        {
            private readonly byte[][] _glyphs = new byte[224][];

            internal PeerFont(Font font)
            {
                var canvas = new Canvas(8, 8) { Font = font };
                for (int i = 0; i < _glyphs.Length; i++)
                {
                    canvas.DrawText(0, 0, new[] { (char)(' ' + i) }, 0, 1);
                    _glyphs[i] = new byte[8];
                    for (int dot = 0; dot < 64; dot++)
                    {
                        _glyphs[i][dot / 8] |= (byte)(canvas.GetPixel(dot % 8, dot / 8) ? 1 << (dot % 8) : 0);
                    }
                }
            }

            public override byte Width => 8;

            public override byte Height => 8;

            public override byte[] this[char character] => _glyphs[character - ' '];
        }
    }
}
