using System;
using System.Device.I2c;

// Signatures only, so that the formatter and analyzers can read the benchmark's peer side. Nothing here is ever run.
namespace Iot.Device.Ssd13xx
{
    public abstract class IFont
    {
        public abstract byte Width { get; }

        public abstract byte Height { get; }

        public abstract byte[] this[char character] { get; }
    }

    public class Ssd1306
    {
        public Ssd1306(I2cDevice i2cDevice) => throw new NotSupportedException();

        public IFont Font { get; set; }

        public void DrawString(int x, int y, string str, byte size = 1) => throw new NotSupportedException();

        public void DrawFilledRectangle(int x0, int y0, int width, int height, bool inverted) => throw new NotSupportedException();

        public void DrawBitmap(int x, int y, int width, int height, byte[] bitmap) => throw new NotSupportedException();

        public void DrawPixel(int x, int y, bool inverted) => throw new NotSupportedException();

        public void Display() => throw new NotSupportedException();
    }
}

namespace Iot.Device.CharacterLcd
{
    public class Lcd1602
    {
        public Lcd1602(I2cDevice device) => throw new NotSupportedException();

        public void SetCursorPosition(int left, int top) => throw new NotSupportedException();

        public void Write(string text) => throw new NotSupportedException();
    }
}
