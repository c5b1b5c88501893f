using System;

namespace nanoDisplays
{
    // The inner loop of all text that CellText cannot draw.
    internal static class GlyphBatch
    {
        // Why a batch stops, if not at a glyph for which it has no room.
        internal const int TextEnded = -1;
        internal const int LineEnded = -2;
        internal const int CountReached = -3;

        // Copies glyphs side by side, and returns their width; a null target only measures. Count falls by each character that
        // is read. Stop is one of the above, or the glyph that was read and not copied, as Font.Find gives it.
        // A character that the font has, and that no mark follows, needs no call of the decoder.
        internal static int Copy(TextDecoder text, Font font, byte[] target, int start, int room, int stride, ref int count, out int stop)
        {
            string plain = text.Text;
            byte[] glyphs = font.Data;
            int[] ascii = font.Ascii;
            int pages = font.Pages;
            int index = text.Index;
            int end = text.End;
            int next = text.Queued != 0 ? 0 : text.Peek(0);
            int at = start;
            int wanted = count;
            stop = CountReached;
            for (room += start; wanted-- > 0;)
            {
                int glyph = next - ' ';
                next = 0;
                if (++index < end)
                {
                    next = plain == null ? text.Chars[index] : plain[index];
                }

                if (next >= TextDecoder.FirstMark && (next < 0x370 || next >= 0x2000))
                {
                    glyph = -1;
                }
                else if ((uint)glyph < Font.AsciiCount)
                {
                    glyph = ascii != null ? ascii[glyph] : ((font.GlyphStart + (glyph * font.FixedWidth * pages)) << 8) | font.FixedWidth;
                }
                else if (glyph > 0)
                {
                    glyph = font.FindPlain(glyph + ' ');
                }

                if (glyph < 0)
                {
                    // Most lines end with their text, which takes no call to see.
                    if (--index >= end && text.Queued == 0)
                    {
                        stop = TextEnded;
                        break;
                    }

                    text.Index = index;
                    glyph = text.Read();
                    index = text.Index;
                    if (glyph < 0 || glyph == '\n')
                    {
                        stop = glyph < 0 ? TextEnded : LineEnded;
                        break;
                    }

                    glyph = font.Find(glyph);
                    next = text.Queued != 0 ? 0 : text.Peek(0);
                }

                int width = glyph & 0xFF;
                if (at + width > room)
                {
                    stop = glyph;
                    break;
                }

                if (target != null)
                {
                    Array.Copy(glyphs, glyph >> 8, target, at, width);
                    for (int page = 1; page < pages; page++)
                    {
                        Array.Copy(glyphs, (glyph >> 8) + (page * width), target, at + (page * stride), width);
                    }
                }

                at += width;
            }

            count = wanted;
            text.Index = index;
            return at - start;
        }
    }
}
