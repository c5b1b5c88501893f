using System;

namespace nanoDisplays
{
    // Finds what differs from the last picture sent, and sends it in the windows that cost least on the wire.
    internal sealed class FrameSender
    {
        // On the wire a window costs its commands, and the address and control bytes of two writes.
        private const int WindowCost = 10;

        // Between small changes, skipping a gap takes one more window; the search finds gaps from this length.
        private const int ShortGap = 16;

        // In a change with a long run or many windows, time matters more than bytes. A window keeps a microcontroller
        // busy for as long as the wire takes for this many.
        private const int LongGap = 72;
        private const int LongRun = 32;

        // Where the glass starts in the controller's RAM, and whether canvas columns are the controller's rows.
        internal int FirstColumn;
        internal bool Transposed;

        private readonly Canvas _canvas;
        private readonly Changes _changes;
        private readonly ChangeReader _reader;
        private readonly ChangeReader _ignore = Ignore;
        private readonly OledLink _link;
        private readonly int _ramColumns;
        private readonly int _ramPages;

        // Null if the second buffer is switched off.
        private readonly byte[] _sent;

        // The window that is still growing, in canvas columns and pages; none while _right is 0.
        private int _left;
        private int _right;
        private int _top;
        private int _bottom;
        private bool _onlyLooking;

        // The gap that this flush finds worth skipping, and how many windows it has sent.
        private int _gap;
        private int _windows;

        internal FrameSender(Canvas canvas, OledLink link, bool secondBuffer, int ramColumns, int ramPages)
        {
            _ramPages = ramPages;
            _ramColumns = ramColumns;
            _canvas = canvas;
            _changes = canvas.Raster.Changes;
            _reader = secondBuffer ? Compare : Add;
            _link = link;
            _sent = secondBuffer ? new byte[canvas.Pixels.Length] : null;
        }

        // Consumes the record of what was touched, so SendAll must follow a true.
        internal bool HasChanges()
        {
            _onlyLooking = true;
            SendChanges();
            _onlyLooking = false;
            bool changed = _right != 0;
            _right = 0;
            return changed;
        }

        internal void SendChanges()
        {
            _gap = ShortGap;
            _windows = 0;
            _changes.Take(_canvas.RowCount >> 3, _reader);
            if (_right != 0 && !_onlyLooking)
            {
                SendWindow();
            }
        }

        internal void SendAll()
        {
            _changes.Take(_canvas.RowCount >> 3, _ignore);
            SendPages(0, _ramPages);
        }

        // Sends whole pages of RAM, with blanks beside and below the glass, where scrolling and the start line can reach.
        internal void SendPages(int first, int end)
        {
            int pages = (Transposed ? _canvas.Stride : _canvas.RowCount) >> 3;
            int last = end < pages ? end : pages;
            SendBlank(0, FirstColumn, first, last);
            SendBlank(FirstColumn + (Transposed ? _canvas.RowCount : _canvas.Stride), _ramColumns, first, last);
            SendBlank(0, _ramColumns, first > pages ? first : pages, end);
            if (first < last)
            {
                _left = Transposed ? first << 3 : 0;
                _right = Transposed ? last << 3 : _canvas.Stride;
                _top = Transposed ? 0 : first;
                _bottom = Transposed ? _canvas.RowCount >> 3 : last;
                SendWindow();
            }
        }

        private static void Ignore(int page, int left, int right)
        {
        }

        // Finds the runs that differ. Equal stretches go by eight bytes at a time. Within a run, one differing byte
        // a gap's length ahead shows that there is no gap worth skipping, so most bytes are never looked at.
        private void Compare(int page, int left, int right)
        {
            byte[] now = _canvas.Pixels;
            byte[] sent = _sent;
            int origin = page * _canvas.Stride;
            int first = origin + left;
            int last = origin + right - 1;
            while (now[last] == sent[last])
            {
                while ((last & 7) == 0 && last - 8 > first && BitConverter.ToInt64(now, last - 8) == BitConverter.ToInt64(sent, last - 8))
                {
                    last -= 8;
                }

                if (--last < first)
                {
                    return;
                }
            }

            while (true)
            {
                while (now[first] == sent[first] && first < last)
                {
                    first++;
                    while ((first & 7) == 0 && first + 8 <= last && BitConverter.ToInt64(now, first) == BitConverter.ToInt64(sent, first))
                    {
                        first += 8;
                    }
                }

                int reached = first;
                int gap = _gap;
                while (last - reached > gap)
                {
                    int probe = reached + gap;
                    if (now[probe] == sent[probe] && now[probe - 1] == sent[probe - 1] && now[probe - 8] == sent[probe - 8])
                    {
                        probe = LastDifferingBlock(now, reached, probe);
                        if (probe == reached)
                        {
                            break;
                        }
                    }

                    reached = probe;
                    gap = reached - first >= ShortGap ? LongGap : gap;
                }

                if (last - reached <= gap)
                {
                    Add(page, first - origin, last + 1 - origin);
                    return;
                }

                int next = reached + gap;
                while (reached > first && now[reached] == sent[reached])
                {
                    reached--;
                }

                Add(page, first - origin, reached + 1 - origin);
                first = next;
            }
        }

        // Goes back from last by eight bytes at a time, to the end of a block that differs, or to floor.
        private int LastDifferingBlock(byte[] now, int floor, int last)
        {
            while (last > floor && BitConverter.ToInt64(now, last - 7) == BitConverter.ToInt64(_sent, last - 7))
            {
                last -= 8;
            }

            return last;
        }

        // Grows the window to hold a run unless that would send a gap worth skipping.
        private void Add(int page, int left, int right)
        {
            if (Transposed)
            {
                left &= ~7;
                right = (right + 7) & ~7;
            }

            if (right - left >= LongRun)
            {
                _gap = LongGap;
            }

            int oldRight = _right;
            if (oldRight != 0 && !_onlyLooking)
            {
                int oldLeft = _left;
                int top = _top;
                int outerLeft = left < oldLeft ? left : oldLeft;
                int outerRight = right > oldRight ? right : oldRight;
                int waste = ((outerRight - outerLeft) * (page + 1 - top)) - ((oldRight - oldLeft) * (_bottom - top)) - (right - left);
                if ((waste < WindowCost || (waste < LongGap && _gap == LongGap)) && (page == top || !_link.PageAddressing || Transposed))
                {
                    _left = outerLeft;
                    _right = outerRight;
                    _bottom = page + 1;
                    return;
                }

                SendWindow();
                _gap = ++_windows < 2 ? _gap : LongGap;
            }

            _left = left;
            _right = right;
            _top = page;
            _bottom = page + 1;
        }

        // The bytes go out from the second buffer, so that it holds what was sent even while another thread draws.
        private void SendWindow()
        {
            OledLink link = _link;
            byte[] pixels = _canvas.Pixels;
            byte[] source = _sent ?? pixels;
            int stride = _canvas.Stride;
            int left = _left;
            int top = _top;
            int bottom = _bottom;
            int count = _right - left;
            int start = (top * stride) + left;
            _right = 0;
            for (int at = start; at < bottom * stride && source != pixels; at += stride)
            {
                Array.Copy(pixels, at, source, at, count);
            }

            if (Transposed)
            {
                SendTransposed(source, start, count, stride);
                return;
            }

            // A shifted picture's last columns may lie beyond the RAM.
            left += FirstColumn;
            count = left + count > _ramColumns ? _ramColumns - left : count;

            // With page addressing a window is one page, unless it is the whole picture.
            for (int pages = bottom - top == 1 || link.PageAddressing ? 1 : bottom - top; top < bottom && count > 0; top += pages, start += stride)
            {
                link.Address(left, left + count - 1, top, bottom - 1);
                link.SendData(source, start, count, stride, pages);
            }
        }

        private void SendTransposed(byte[] source, int start, int count, int stride)
        {
            OledLink link = _link;
            for (int x = 0; x < count; x += 8)
            {
                if (x == 0 || link.PageAddressing)
                {
                    link.Address(FirstColumn + (_top << 3), FirstColumn + (_bottom << 3) - 1, (_left + x) >> 3, ((_left + count) >> 3) - 1);
                }

                for (int at = start + x, end = _bottom * stride; at < end; at += stride)
                {
                    link.PutTransposed(source, at);
                }
            }

            link.Send();
        }

        private void SendBlank(int left, int right, int top, int bottom)
        {
            for (int page = top, pages = _link.PageAddressing ? 1 : bottom - top; page < bottom && left < right; page += pages)
            {
                _link.Address(left, right - 1, page, bottom - 1);
                _link.SendData(null, 0, right - left, 0, pages);
            }
        }
    }
}
