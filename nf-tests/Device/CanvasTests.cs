using System;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class CanvasTests
    {
        [TestMethod]
        public void RectangleIsClippedAtTheLeftEdge()
        {
            var canvas = new Canvas(5, 3);
            canvas.DrawRectangle(-2, 0, 5, 3);
            PictureAssert.Shows(canvas,
                "###..",
                "..#..",
                "###..");
        }

        [TestMethod]
        public void CircleIsRound()
        {
            var canvas = new Canvas(7, 7);
            canvas.DrawCircle(3, 3, 3, DrawMode.Xor);
            PictureAssert.Shows(canvas,
                "..###..",
                ".#...#.",
                "#.....#",
                "#.....#",
                "#.....#",
                ".#...#.",
                "..###..");
        }

        [TestMethod]
        public void ArcRunsClockwiseFromThreeOClock()
        {
            var canvas = new Canvas(7, 5);
            canvas.FillArc(3, 1, 3, 0, 90);
            PictureAssert.Shows(canvas,
                ".......",
                "...####",
                "...####",
                "...###.",
                "...##..");
        }

        [TestMethod]
        public void XorTriangleKeepsItsCorners()
        {
            var canvas = new Canvas(7, 4);
            canvas.DrawTriangle(0, 3, 3, 0, 6, 3, DrawMode.Xor);
            PictureAssert.Shows(canvas,
                "...#...",
                "..#.#..",
                ".#...#.",
                "#######");
        }

        [TestMethod]
        public void LineBetweenTheWildestEndsStillCrossesTheCanvas()
        {
            var canvas = new Canvas(3, 3);
            canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue);
            PictureAssert.Shows(canvas,
                "#..",
                ".#.",
                "..#");
        }

        [TestMethod]
        public void ScrollMovesOnlyItsArea()
        {
            var canvas = new Canvas(6, 3);
            canvas.FillRectangle(0, 0, 6, 3);
            canvas.Scroll(1, 0, 4, 3, 2, -1);
            PictureAssert.Shows(canvas,
                "#..###",
                "#..###",
                "#....#");
        }

        [TestMethod]
        public void RowLayoutsGiveTheSamePicture()
        {
            PictureAssert.Shows(Bitmap.FromXbm(3, 2, new byte[] { 0x03, 0x04 }), "##.", "..#");
            PictureAssert.Shows(Bitmap.FromAdafruit(3, 2, new byte[] { 0xC0, 0x20 }), "##.", "..#");
            PictureAssert.Shows(Bitmap.FromIotDevice(1, 2, new byte[] { 0x03, 0x04 }), "##......", "..#.....");
            Assert.ThrowsException(typeof(ArgumentException), () => Bitmap.FromXbm(9, 2, new byte[2]));
        }

        // The desktop tests hold each call to a per-pixel reference. This holds nanoCLR's 64-bit arithmetic to the desktop's.
        [TestMethod]
        public void RandomDrawingGivesTheSamePixelsOnEveryRuntime()
        {
            var canvas = new Canvas(40, 20);
            var sprite = new Canvas(21, 13);
            sprite.DrawText(0, 2, "Ag8");
            var dice = new Dice();
            int sum = 0;
            for (int i = 0; i < 240; i++)
            {
                DrawOne(canvas, sprite, dice, i % 12, (DrawMode)(i / 12 % 5));
                for (int dot = 0; dot < 800; dot += 7)
                {
                    sum = (sum * 31) + (canvas.GetPixel((dot + i) % 40, dot / 40) ? 1 : 0);
                }
            }

            Assert.AreEqual(1282675849, sum);
        }

        private static void DrawOne(Canvas canvas, Bitmap sprite, Dice dice, int shape, DrawMode mode)
        {
            int a = dice.Next(), b = dice.Next(), c = dice.Next(), d = dice.Next();
            canvas.TextScale = shape == 11 ? 2 : 1;
            switch (shape)
            {
                case 0: canvas.DrawLine(a, b, c, d, mode); break;
                case 1: canvas.FillRectangle(a, b, c, d, mode); break;
                case 2: canvas.DrawEllipse(a, b, c, d, mode); break;
                case 3: canvas.FillCircle(a, b, c, DrawMode.Xor); break;
                case 4: canvas.DrawTriangle(a, b, c, d, dice.Next(), dice.Next(), mode); break;
                case 5: canvas.FillTriangle(a, b, c, d, dice.Next(), dice.Next(), DrawMode.Xor); break;
                case 6: canvas.FillArc(a, b, c, d * 9, dice.Next() * 9, mode); break;
                case 7: canvas.DrawRoundedRectangle(a, b, c, d, dice.Next(), mode); break;
                case 8: canvas.DrawBitmap(a, b, sprite, mode); break;
                case 9: canvas.Scroll(0, 1, 39, 18, a / 4, b / 4); break;
                default: canvas.DrawText(a / 2, b / 2, "Wq%", mode); break;
            }
        }

        private sealed class Dice
        {
            private int _state = 7;

            // Mostly near the canvas; now and then anywhere.
            internal int Next()
            {
                _state = (_state * 1103515245) + 12345;
                return ((_state >> 12) & 7) == 0 ? _state : ((_state >> 16) & 31) - 4;
            }
        }
    }
}
