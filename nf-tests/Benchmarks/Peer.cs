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
            var oled = new PeerOled(oledDevice) { Font = new PeerFont() };
            var lcd = new Lcd1602(lcdDevice);
            foreach (Workload workload in workloads)
            {
                workload.Peer = workload.Name switch
                {
                    "text-page" => turn => PeerPage(oled, turn),
                    "text-unaligned" => turn => PeerText(oled, 0, 3, s_lines[turn], 1),
                    "one-digit" => turn => PeerText(oled, 64, 24, s_digits[turn], 1),
                    "big-digits" or "big-digits-scaled" => turn => PeerText(oled, 0, 16, s_times[turn], 3),
                    "bitmap" => turn => oled.DrawBitmap(40, 5, 4, 32, s_sprites[turn]),

                    // It draws one row more than it is asked for.
                    "fill" or "fill-on-noise" => turn => oled.DrawFilledRectangle(10, 11, 100, 39, turn == 0),
                    "lcd-screen" => turn => PeerRows(lcd, turn),
                    _ => null,
                };
            }
        }

        private static void PeerPage(PeerOled oled, int turn)
        {
            for (int row = 0; row < 8; row++)
            {
                oled.DrawString(0, row * 8, s_lines[(row + turn) & 1]);
            }

            oled.Display();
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

        // Our 8x8 glyphs in the peer's layout, so that both draw the same pixels.
        private sealed class PeerFont : IFont
        {
            private readonly byte[][] _glyphs = new byte[95][];

            internal PeerFont()
            {
                var canvas = new Canvas(8, 8) { Font = Fonts.Square8 };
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
