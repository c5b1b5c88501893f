using System;
using nanoDisplays.Simulator;

namespace nanoDisplays.DeviceTests
{
    // Frames that differ a little from one to the next, drawn on an OLED that remembers its calls and on one that does not.
    // The desktop tests run many more seeds, and hold the second to the per-pixel reference.
    public sealed class NearlyEqualFrames : IDisposable
    {
        private const int Kinds = 26;

        private static readonly string[] s_texts = { "Boiler", "Pump", "21.5 °C", "Boiler 2", "e\u0301a", "a\nb", "", null, "Ж中", "on" };

        private readonly SimulatedOled _glass = new SimulatedOled(64, 32);
        private readonly Ssd1306 _remembering;
        private readonly Ssd1306 _plain = new Ssd1306(new SimulatedBus(new SimulatedOled(64, 32)), OledPanel.Size64x32, secondBuffer: false);
        private readonly Font[] _fonts = { Font.Default, Font.Default, Font.Default, Fonts.Tiny, Fonts.Proportional8 };
        private readonly byte[] _sprite = new byte[8];
        private readonly char[] _chars = new char[3];
        private readonly int[][] _calls;
        private uint _seed;

        public NearlyEqualFrames(int seed)
        {
            _seed = (uint)seed;
            _remembering = new Ssd1306(new SimulatedBus(_glass), OledPanel.Size64x32);
            _remembering.Initialize();
            _calls = new int[Next(8) == 0 ? 26 + Next(8) : 1 + Next(9)][];
            for (int i = 0; i < _calls.Length; i++)
            {
                _calls[i] = NewCall();
            }
        }

        // Returns what went wrong, or null.
        public string Play(int frames)
        {
            for (int frame = 0; frame < frames; frame++)
            {
                Vary();
                _remembering.Clear();
                _plain.Clear();
                int count = Next(10) == 0 ? Next(_calls.Length) : _calls.Length;
                int interruption = Next(6) == 0 ? Next(count + 1) : -1;
                for (int i = 0; i < count; i++)
                {
                    if (Draw(_remembering, _calls[i]) != Draw(_plain, _calls[i]) || (i == interruption && !(Next(2) == 0 ? ShowsTheSame() : HoldsTheSame())))
                    {
                        return "frame " + frame + " call " + i;
                    }
                }

                if (Next(10) != 0 && !ShowsTheSame())
                {
                    return "frame " + frame;
                }
            }

            return null;
        }

        public void Dispose()
        {
            _remembering.Dispose();
            _plain.Dispose();
        }

        private int Next(int range)
        {
            _seed = (_seed * 1664525) + 1013904223;
            return (int)(_seed >> 12) % range;
        }

        // A kind, a place, a size, a content, a mode, a font and whether it is clipped. Most are small and plain, so that many can be kept.
        private int[] NewCall() => new[] { Next(Kinds), Next(70) - 6, Next(2) == 0 ? 8 * Next(4) : Next(36) - 4, Next(20), Next(12), Next(300), Next(3) == 0 ? Next(5) : -1, Next(5), Next(20) };

        private void Vary()
        {
            _sprite[Next(8)] = (byte)Next(256);
            _chars[Next(3)] = (char)('0' + Next(10));
            for (int changes = Next(3); changes > 0; changes--)
            {
                int[] call = _calls[Next(_calls.Length)];
                int part = Next(2) == 0 ? 5 : Next(call.Length);
                call[part] = part == 5 && Next(2) == 0 ? call[5] + 1 : NewCall()[part];
            }
        }

        private int Draw(Ssd1306 oled, int[] call)
        {
            Canvas canvas = oled.Canvas;
            int x = call[1], y = call[2], width = call[3], height = call[4], value = call[5];
            DrawMode shape = call[6] < 0 ? DrawMode.Set : (DrawMode)call[6];
            DrawMode mode = call[6] < 0 ? DrawMode.Opaque : (DrawMode)call[6];
            var alignment = (TextAlignment)(height % 5 % 3);
            string text = s_texts[value % s_texts.Length];
            canvas.Font = _fonts[call[7]];
            canvas.TextScale = call[8] == 1 ? 2 : 1;
            canvas.SetClip(0, 0, call[8] == 0 && call[7] < 2 ? 40 : 64, 32);
            oled.GridFont = call[8] == 2 ? _fonts[call[7]] : Font.Default;
            switch (call[0])
            {
                case 0 or 1 or 2: canvas.FillRectangle(x, y, width + (value & 3), height, shape); break;
                case 3: canvas.DrawRectangle(x, y, 3 * width, 3 * height, shape); break;
                case 4: canvas.DrawLine(x, y, x + width, y + (value & 1), shape); break;
                case 5: canvas.DrawRoundedRectangle(x, y, width, height, value & 3, shape); break;
                case 6: canvas.FillEllipse(x, y, value & 7, height / 2, shape); break;
                case 7: canvas.DrawArc(x, y, height, value, 20 * width, shape); break;
                case 8: canvas.FillTriangle(x, y, x + width, y, x, y + height, shape); break;
                case 9: canvas.DrawBitmap(x, y, new Bitmap(8, 8, _sprite), mode); break;
                case 10 or 11 or 12: return canvas.DrawText(x, y, text == null || width > 5 ? text : text + string.Empty.PadLeft(value & 1), mode, alignment);
                case 13: return canvas.DrawText(x, y, _chars, 0, 3, mode);
                case 14: return canvas.DrawTextBox(x, y, 2 * width, 2 * height, text, mode, alignment);
                case 15 or 16 or 17: return canvas.DrawNumber(x, y, value - 20, width & 1, mode, alignment);
                case 18: canvas.DrawNumberField(x, y, 3 * width, value, width > 9 ? "°" : null, 0, mode, alignment); break;
                case 19 or 20: oled.Write(x / 6, y / 8, text); break;
                case 21: oled.WriteField(x / 6, y / 8, width / 2, text, alignment); break;
                case 22 or 23: oled.WriteNumber(x / 6, y / 8, value, width > 14 ? " %" : null, 0, height / 2); break;
                case 24: oled.WriteField(x / 6, y / 8, 4, _chars, 0, 3); break;
                default: DrawRare(canvas, x, y, value, shape); break;
            }

            return (oled.CursorRow * 1000) + oled.CursorColumn;
        }

        private void DrawRare(Canvas canvas, int x, int y, int value, DrawMode mode)
        {
            switch (value % 4)
            {
                case 0: canvas.DrawPixel(x, y, mode); break;
                case 1: canvas.Scroll(x, y, 12, 9, 1, -2); break;
                case 2: canvas.DrawBitmap(x, y, canvas, 20, 8, 9, 9, mode); break;
                default: canvas.DrawBitmap(x, y, new Bitmap(8, 8, _sprite), Turn.Clockwise, mode); break;
            }
        }

        private bool HoldsTheSame()
        {
            var copy = new Canvas(64, 32);
            copy.DrawBitmap(0, 0, _remembering.Canvas);
            return SameAsPlain(copy.GetPixel);
        }

        private bool ShowsTheSame() => _remembering.Flush() && SameAsPlain(_glass.GetPixel);

        private bool SameAsPlain(PixelReader pixel)
        {
            Canvas plain = _plain.Canvas;
            for (int i = 0; i < 64 * 32; i++)
            {
                if (pixel(i & 63, i >> 6) != plain.GetPixel(i & 63, i >> 6))
                {
                    return false;
                }
            }

            return true;
        }

        private delegate bool PixelReader(int x, int y);
    }
}
