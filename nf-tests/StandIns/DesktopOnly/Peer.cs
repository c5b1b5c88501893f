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
    public interface ICharacterLcd
    {
        void SetCursorPosition(int left, int top);

        void Write(string text);
    }

    public sealed class Lcd1602 : ICharacterLcd
    {
        public Lcd1602(System.Device.I2c.I2cDevice device) => throw new System.NotSupportedException();

        public Lcd1602(int registerSelectPin, int enablePin, int[] dataPins) => throw new System.NotSupportedException();

        public void SetCursorPosition(int left, int top) => throw new System.NotSupportedException();

        public void Write(string text) => throw new System.NotSupportedException();
    }
}

namespace Iot.Device
{
    public sealed class Pcd8544 : CharacterLcd.ICharacterLcd
    {
        public Pcd8544(int dataCommandPin, System.Device.Spi.SpiDevice spiDevice, int resetPin, int backlightPin) => throw new System.NotSupportedException();

        public void SetCursorPosition(int left, int top) => throw new System.NotSupportedException();

        public void Clear() => throw new System.NotSupportedException();

        public void Write(string text) => throw new System.NotSupportedException();
    }
}
