namespace nanoDisplays
{
    // The grid's writes as remembered calls. The result of one is where it leaves the cursor.
    public abstract partial class PixelDisplay
    {
        // A changed field is simply written over the last one.
        internal override bool RepeatsText(int column, int row, int width, string text, int style)
        {
            CallLog log = _raster.Log;
            if (log == null || log.Begin(Call.OfGridText(_gridStyle, column, row, width, style), text) != Answer.Skip)
            {
                return false;
            }

            Column = (short)log.Result;
            Row = log.Result >> 16;
            return true;
        }

        internal override bool RepeatsNumber(int column, int row, int form, long bits, string unit, int decimals, int width, TextAlignment alignment, int digits)
        {
            CallLog log = _raster.Log;
            if (log == null)
            {
                return false;
            }

            int type = unit is null ? Call.GridNumber : Call.GridNumberWithUnit;
            Answer answer = log.Begin(Call.OfNumber(type, _gridStyle, DrawMode.Opaque, alignment, width, form, decimals, digits, Number.Point), column, row, bits, unit);
            if (answer == Answer.Draw)
            {
                return false;
            }

            Column = (short)log.Result;
            Row = log.Result >> 16;
            if (answer == Answer.Skip)
            {
                return true;
            }

            Font font = _gridFont;
            bool digitsEndAtCursor = form == NumberForm.Whole && unit is null && (width == 0 || alignment == TextAlignment.Right);
            if (digitsEndAtCursor && row < RowCount && Column <= ColumnCount
                && _canvas.Numbers.Amend(font, 1, Column * font.FixedWidth, row * font.RowCount, log.PreviousDetail, bits, decimals, DrawMode.Opaque))
            {
                log.End(log.Result);
                return true;
            }

            // Without a width, the new number may not cover the old one.
            if (width == 0)
            {
                log.EraseFrom(0);
            }

            return false;
        }

        internal override void Wrote(bool fitted)
        {
            CallLog log = _canvas.Calls;
            if (log == null || !log.IsInCall)
            {
                return;
            }

            // Marks have no digits to amend, and a far cursor does not fit the result.
            if (!fitted || (Column | Row) >> 15 != 0)
            {
                log.Forget();
            }

            log.End((Row << 16) | Column);
        }
    }
}
