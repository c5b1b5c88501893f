using System;

namespace nanoDisplays
{
    // The inner loops: operations on a run of bytes within one page. Array.Copy and Array.Clear take the same time for
    // 6 bytes as for 1,024, and BitConverter.ToInt64 reads 8 for the price of 2, so whole runs go through them.
    internal static class PageRow
    {
        internal const long EveryByte = 0x0101010101010101;

        // Each byte becomes (byte & keep) ^ flip.
        internal static void Mask(byte[] data, int at, int end, int keep, int flip)
        {
            while (at < end)
            {
                int stop = end;
                if (end - at >= 16)
                {
                    // Most backgrounds are plain, and a run of equal bytes needs computing only once.
                    int value = data[at];
                    long plain = value * EveryByte;
                    int last = end - 8;
                    stop = at;
                    while (stop <= last && BitConverter.ToInt64(data, stop) == plain)
                    {
                        stop += 8;
                    }

                    if (stop > at)
                    {
                        ByteRun.Fill(data, at, stop - at, (value & keep) ^ flip);
                        at = stop;
                        continue;
                    }

                    stop = end - at > 32 ? at + 32 : end;
                }

                do
                {
                    data[at] = (byte)((data[at] & keep) ^ flip);
                }
                while (++at < stop);
            }
        }

        // Draws the rows in mask from the source page at "from", moved up by shift, and from the page "stride" below it.
        internal static void Combine(byte[] source, int from, int stride, int shift, byte[] target, int to, int count, int mask, DrawMode mode)
        {
            if (shift == 0 && mask == 0xFF && mode == DrawMode.Opaque)
            {
                Array.Copy(source, from, target, to, count);
                return;
            }

            // A page that gives no row may lie outside the source, so it is not read.
            int upper = (0xFF >> shift) & mask;
            int lower = mask & ~upper;
            int back = 8 - shift;
            int erase = mode >= DrawMode.Opaque ? mask : 0;
            int invert = mode == DrawMode.Inverse ? mask : 0;
            if (count >= 8)
            {
                long uppers = upper * EveryByte;
                long lowers = lower * EveryByte;
                long keeps = ~(erase * EveryByte);
                long inverts = invert * EveryByte;
                do
                {
                    long bits = upper == 0 ? 0 : (BitConverter.ToInt64(source, from) >> shift) & uppers;
                    if (lower != 0)
                    {
                        bits |= (BitConverter.ToInt64(source, from + stride) << back) & lowers;
                    }

                    long old = BitConverter.ToInt64(target, to);
                    bits = erase != 0 ? (old & keeps) | (bits ^ inverts) : mode switch
                    {
                        DrawMode.Set => old | bits,
                        DrawMode.Clear => old & ~bits,
                        _ => old ^ bits,
                    };

                    // Storing eight bytes takes five times as long as reading them, and much of a screen is blank.
                    if (bits != old)
                    {
                        target[to] = (byte)bits;
                        target[to + 1] = (byte)(bits >> 8);
                        target[to + 2] = (byte)(bits >> 16);
                        target[to + 3] = (byte)(bits >> 24);
                        target[to + 4] = (byte)(bits >> 32);
                        target[to + 5] = (byte)(bits >> 40);
                        target[to + 6] = (byte)(bits >> 48);
                        target[to + 7] = (byte)(bits >> 56);
                    }

                    from += 8;
                    to += 8;
                    count -= 8;
                }
                while (count >= 8);
            }

            for (int end = to + count; to < end; from++, to++)
            {
                int bits = upper == 0 ? 0 : (source[from] >> shift) & upper;
                if (lower != 0)
                {
                    bits |= (source[from + stride] << back) & lower;
                }

                int old = target[to];
                target[to] = (byte)(mode switch
                {
                    _ when erase != 0 => (old & ~erase) | (bits ^ invert),
                    DrawMode.Set => old | bits,
                    DrawMode.Clear => old & ~bits,
                    _ => old ^ bits,
                });
            }
        }

        // The bits of a page that lie in the rows from top up to bottom.
        internal static int Rows(int page, int top, int bottom)
        {
            top -= page << 3;
            bottom -= page << 3;
            return (top > 0 ? 0xFF << top : 0xFF) & (bottom < 8 ? (1 << bottom) - 1 : 0xFF);
        }
    }
}
