namespace nanoDisplays
{
    // Draws what NumberText has formatted. A number that the left or right edge would cut shows as # marks.
    // A clip does not count: programs draw through one on purpose.
    internal sealed class NumberPainter
    {
        private readonly Raster _raster;
        private readonly TextPainter _painter;
        private readonly NumberText _number;
        private readonly char[] _digits;
        private readonly SavedClip _clip;
        private readonly Font _small = Font.Default;

        internal NumberPainter(Raster raster, TextPainter painter, NumberText number)
        {
            _raster = raster;
            _painter = painter;
            _number = number;
            _digits = number.Buffer;
            _clip = new SavedClip(raster);
        }

        internal int Measure(int start) => _painter.Font.Ascii == null
            ? (NumberText.BufferLength - start) * _painter.Font.FixedWidth * _painter.Scale
            : _painter.Measure(null, _digits, start, NumberText.BufferLength - start);

        // Returns the x just after the last digit.
        internal int Draw(int x, int y, int form, long bits, int decimals, int digits, DrawMode mode, TextAlignment alignment)
        {
            CallLog log = _raster.Log;
            if (log == null)
            {
                return Paint(x, y, _number.Format(form, bits, decimals, digits), mode, alignment);
            }

            // Readings that round alike are one number.
            if (form == NumberForm.Real)
            {
                _number.Format(form, bits, decimals, digits);
                if (_number.Rounded != long.MinValue)
                {
                    form = NumberForm.Whole;
                    bits = _number.Rounded;
                }
            }

            Answer answer = log.Begin(Call.OfNumber(Call.Number, _painter.Style, mode, alignment, 0, form, decimals, digits, _number.Point), x, y, bits, null);
            if (answer == Answer.Skip)
            {
                return log.Result;
            }

            if (answer == Answer.Amend)
            {
                int end = log.Result;
                if (form == NumberForm.Whole && mode >= DrawMode.Opaque && Amend(_painter.Font, _painter.Scale, end, y, log.PreviousDetail, bits, decimals, mode))
                {
                    log.End(end);
                    return end;
                }

                log.EraseFrom(0);
            }

            x = Paint(x, y, _number.Format(form, bits, decimals, digits), mode, alignment);
            log.End(x);
            return x;
        }

        internal void DrawField(int x, int y, int width, int form, long bits, int decimals, int digits, string unit, DrawMode mode, TextAlignment alignment)
        {
            CallLog log = _raster.Log;
            if (log != null)
            {
                long kind = Call.OfNumber(Call.NumberField, _painter.Style, mode, alignment, width, form, decimals, digits, _number.Point);
                if (log.Begin(kind, x, y, bits, unit) == Answer.Skip)
                {
                    return;
                }
            }

            PaintField(x, y, width, _number.Format(form, bits, decimals, digits), unit, mode, alignment);
            log?.End(0);
        }

        // Turns a whole number that ends at x into another by drawing its last digits. It can if the font is a fixed one, and
        // the two begin with the same digit in the same place: then they have the same sign and length too.
        internal bool Amend(Font font, int scale, int x, int y, long before, long now, int decimals, DrawMode mode)
        {
            if (font.Ascii != null)
            {
                return false;
            }

            int at = NumberText.BufferLength;
            for (int place = 0; now != before; place++, now /= 10, before /= 10)
            {
                if (place == decimals && place != 0)
                {
                    _digits[--at] = _number.Point;
                }

                int digit = (int)(now % 10);
                _digits[--at] = (char)(digit < 0 ? '0' - digit : '0' + digit);
            }

            bool nothingInCommon = now == 0;
            if (nothingInCommon)
            {
                return false;
            }

            int count = NumberText.BufferLength - at;
            x -= count * font.FixedWidth * scale;
            if (scale != 1 || _painter.Cells.Draw(font, x, y, null, _digits, at, count, mode == DrawMode.Inverse) != count)
            {
                _painter.Decoder.Start(null, _digits, at, count);
                _painter.DrawGlyphs(font, scale, x, y, count, mode, out _);
            }

            return true;
        }

        private int Paint(int x, int y, int start, DrawMode mode, TextAlignment alignment)
        {
            int width = Measure(start);
            long left = alignment == TextAlignment.Left ? x : x - TextPainter.Lead(width, alignment);
            if (left < 0 || left + width > _raster.Stride)
            {
                // Whether it is cut depends on its digits, so it cannot be amended.
                _raster.Log?.Forget();
                if (IsCut(left, start, width))
                {
                    DrawMarks(left, y, width, mode);
                    return Raster.Clamp(left + width, int.MinValue, int.MaxValue);
                }
            }

            return _painter.Draw((int)left, y, null, _digits, start, NumberText.BufferLength - start, mode, TextAlignment.Left);
        }

        private void PaintField(int x, int y, int width, int start, string unit, DrawMode mode, TextAlignment alignment)
        {
            TextPainter painter = _painter;
            int digits = Measure(start);
            Font font = painter.Font;
            Font unitFont = font;
            long whole = digits + (long)(unit == null ? 0 : painter.Measure(unit, null, 0, unit.Length));

            // A font of large digits has few letters, and those are wide.
            if (unit != null && font != _small && font.RowCount >= _small.RowCount && ((whole > width && font.RowCount >= 2 * _small.RowCount) || !Shows(font, unit)))
            {
                unitFont = _small;
                painter.Use(unitFont, painter.Scale);
                whole = digits + (long)painter.Measure(unit, null, 0, unit.Length);
                painter.Use(font, painter.Scale);
            }

            long left = x + TextPainter.Lead(width - whole, alignment);
            bool fits = whole <= width && !IsCut(left, start, digits) && (whole == digits || left + whole <= _raster.Stride + painter.Scale);
            if (mode != DrawMode.Xor)
            {
                // Opaque digits need no blank under them.
                bool covered = fits && mode >= DrawMode.Opaque;
                long bottom = y + (long)(painter.Font.RowCount * painter.Scale);
                DrawMode blank = mode == DrawMode.Inverse || mode == DrawMode.Clear ? DrawMode.Set : DrawMode.Clear;
                _raster.Fill(x, y, covered ? left : x, bottom, blank);
                _raster.Fill(covered ? left + digits : x, y, (long)x + width, bottom, blank);
            }

            if (!fits)
            {
                DrawMarks(x, y, width, mode);
                return;
            }

            x = painter.Draw((int)left, y, null, _digits, start, NumberText.BufferLength - start, mode, TextAlignment.Left);
            if (unit != null)
            {
                int drop = Raster.Clamp(font.Baseline - unitFont.Baseline, 0, font.RowCount - unitFont.RowCount);
                painter.Use(unitFont, painter.Scale);
                painter.Draw(x, Raster.Clamp(y + (long)(drop * painter.Scale), int.MinValue, int.MaxValue), unit, null, 0, unit.Length, mode, TextAlignment.Left);
                painter.Use(font, painter.Scale);
            }
        }

        private bool Shows(Font font, string unit)
        {
            TextDecoder text = _painter.Decoder;
            text.Start(unit);
            for (int c = text.Read(); c >= 0; c = text.Read())
            {
                if (c == TextDecoder.Replacement || (c > ' ' && c <= '~' && font.Ascii != null && !font.Contains((char)c)))
                {
                    return false;
                }
            }

            return true;
        }

        // Blank columns at either end may hang over the edge.
        private bool IsCut(long left, int start, int width) =>
            (left < 0 && left + (_painter.Font.Margin(_digits[start], false) * _painter.Scale) < 0)
            || (left + width > _raster.Stride && left + width - (_painter.Font.Margin(_digits[NumberText.BufferLength - 1], true) * _painter.Scale) > _raster.Stride);

        // Fills what is on the canvas of a width with # marks.
        private void DrawMarks(long x, int y, int width, DrawMode mode)
        {
            int at = Raster.Clamp(x, 0, _raster.Stride);
            int end = Raster.Clamp(x + width, 0, _raster.Stride);
            _clip.Narrow(at, 0, end - at, _raster.RowCount);
            _digits[0] = '#';
            for (int before = -1; at < end && at > before;)
            {
                before = at;
                at = _painter.Draw(at, y, null, _digits, 0, 1, mode, TextAlignment.Left);
            }

            _clip.Restore();
        }
    }
}
