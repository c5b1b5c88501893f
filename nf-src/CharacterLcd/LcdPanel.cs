using System;

namespace nanoDisplays
{
    /// <summary>Describes a character LCD's screen: its size and how its cells are wired.</summary>
    public sealed class LcdPanel
    {
        internal readonly bool Split;

        /// <summary>Describes a panel of 1, 2 or 4 rows and at most 80 cells.</summary>
        /// <param name="columns">Up to 40, or 20 with four rows.</param>
        /// <param name="rows">1, 2 or 4.</param>
        /// <param name="split">Whether a single row is wired as two half-length lines.</param>
        public LcdPanel(int columns, int rows, bool split = false)
        {
            if (columns < 1 || columns > (rows == 4 ? 20 : 40) || (rows != 1 && rows != 2 && rows != 4))
            {
                throw new ArgumentException("A panel is at most 40x1, 40x2 or 20x4. For a 40x4, use Lcd40x4.");
            }

            if (split && (rows != 1 || (columns & 1) != 0))
            {
                throw new ArgumentException("Only one even row can be split.");
            }

            Columns = columns;
            Rows = rows;
            Split = split;
        }

        /// <summary>The AMC0802B module, 8x2.</summary>
        public static LcdPanel Amc0802 => Size8x2;

        /// <summary>The AMC1602A module, 16x2.</summary>
        public static LcdPanel Amc1602 => Size16x2;

        /// <summary>The AMC2002C module, 20x2.</summary>
        public static LcdPanel Amc2002 => Size20x2;

        /// <summary>8x2.</summary>
        public static LcdPanel Size8x2 => new LcdPanel(8, 2);

        /// <summary>The usual 16x1, wired as two lines of 8.</summary>
        public static LcdPanel Size16x1 => new LcdPanel(16, 1, true);

        /// <summary>A 16x1 wired as one line. Try it if the right half stays blank with <see cref="Size16x1"/>.</summary>
        public static LcdPanel Size16x1Linear => new LcdPanel(16, 1);

        /// <summary>16x2.</summary>
        public static LcdPanel Size16x2 => new LcdPanel(16, 2);

        /// <summary>16x4.</summary>
        public static LcdPanel Size16x4 => new LcdPanel(16, 4);

        /// <summary>20x2.</summary>
        public static LcdPanel Size20x2 => new LcdPanel(20, 2);

        /// <summary>20x4.</summary>
        public static LcdPanel Size20x4 => new LcdPanel(20, 4);

        /// <summary>40x2.</summary>
        public static LcdPanel Size40x2 => new LcdPanel(40, 2);

        /// <summary>The number of visible cells in a row.</summary>
        public int Columns { get; }

        /// <summary>The number of rows.</summary>
        public int Rows { get; }
    }
}
