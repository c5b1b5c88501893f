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

        // Whether runs are widened to even columns, for controllers that keep two pixels in a byte.
        internal bool SendsPairs;

        private readonly PixelDisplay _display;
        private readonly Canvas _canvas;
        private readonly Changes _changes;
        private readonly ChangeReader _reader;
        private readonly ChangeReader _ignore = Ignore;
        private readonly PixelLink _link;
        private readonly int _ramColumns;
        private readonly int _ramPages;

        // Null if the second buffer is switched off.
        private readonly byte[] _sent;

        // The canvas's bytes, and those that go out: the second buffer's if there is one.
        private readonly byte[] _pixels;
        private readonly byte[] _source;

        // With page addressing, room for a page of blanks or of turned blocks.
        private readonly byte[] _run;

        // The window that is still growing, in canvas columns and pages; none while _right is 0.
        private int _left;
        private int _right;
        private int _top;
        private int _bottom;
        private bool _onlyLooking;

        // The gap that this flush finds worth skipping, and how many windows it has sent.
        private int _gap = ShortGap;
        private int _windows;

        internal FrameSender(PixelDisplay display, bool secondBuffer, int ramColumns, int ramPages)
        {
            Canvas canvas = display.Canvas;
            _display = display;
            _ramPages = ramPages;
            _ramColumns = ramColumns;
            _canvas = canvas;
            _changes = canvas.Raster.Changes;
            _reader = secondBuffer ? Compare : Add;
            _link = display.Link;
            _run = _link.PageAddressing ? new byte[ramColumns + 7] : null;
            _sent = secondBuffer ? new byte[canvas.Pixels.Length] : null;
            _pixels = canvas.Pixels;
            _source = _sent ?? _pixels;
        }

        // Consumes the record of what was touched, so SendAll must follow a true.
        internal bool HasChanges()
        {
            _onlyLooking = true;
            _changes.Take(_reader);
            _onlyLooking = false;
            bool changed = _right != 0;
            _right = 0;
            return changed;
        }

        internal void SendChanges()
        {
            _gap = ShortGap;
            _windows = 0;
            _changes.Take(_reader);
            if (_right != 0)
            {
                SendWindow();
            }
        }

        internal void SendAll()
        {
            _changes.Take(_ignore);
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
                _bottom = Transposed ? (_canvas.RowCount + 7) >> 3 : last;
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
            byte[] now = _pixels;
            byte[] sent = _sent;
            int origin = page * _canvas.Stride;
            int first = origin + left;
            int last = origin + right - 1;
            if (last - first > 8 && now[last] == sent[last])
            {
                while (last - 8 >= first && BitConverter.ToInt64(now, last - 7) == BitConverter.ToInt64(sent, last - 7))
                {
                    last -= 8;
                }
            }

            while (now[last] == sent[last])
            {
                if (--last < first)
                {
                    return;
                }
            }

            while (true)
            {
                if (now[first] == sent[first])
                {
                    while (first + 8 <= last && BitConverter.ToInt64(now, first) == BitConverter.ToInt64(sent, first))
                    {
                        first += 8;
                    }

                    while (now[first] == sent[first] && first < last)
                    {
                        first++;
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
            else if (SendsPairs)
            {
                left &= ~1;
                right = right < _canvas.Stride ? (right + 1) & ~1 : right;
            }

            if (right - left >= LongRun)
            {
                _gap = LongGap;
            }

            if (_right != 0 && !_onlyLooking)
            {
                int top = _top;
                int outerLeft = left < _left ? left : _left;
                int outerRight = right > _right ? right : _right;
                int waste = ((outerRight - outerLeft) * (page + 1 - top)) - ((_right - _left) * (_bottom - top)) - (right - left);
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
            int stride = _canvas.Stride;
            int left = _left;
            int count = _right - left;
            int start = (_top * stride) + left;
            int pages = _bottom - _top;
            _right = 0;
            if (_sent != null)
            {
                for (int at = start, end = _bottom * stride; at < end; at += stride)
                {
                    Array.Copy(_pixels, at, _sent, at, count);
                }
            }

            if (Transposed)
            {
                SendTransposed(_source, start, count, stride);
                return;
            }

            // A shifted picture's last columns may lie beyond the RAM.
            left += FirstColumn;
            if (left + count > _ramColumns)
            {
                count = _ramColumns - left;
            }

            PixelLink link = _link;
            if (link.PageAddressing || count <= 0)
            {
                SendByPage(left, count, _top, _bottom, _source, start, stride);
                return;
            }

            link.AddressWindow(left, count, _top, pages);
            link.SendData(_source, start, count, stride, pages);
        }

        private void SendByPage(int left, int count, int top, int bottom, byte[] source, int start, int stride)
        {
            for (int page = top; page < bottom && count > 0; page++, start += stride)
            {
                _display.PutRun(left, page, source, start, count);
            }
        }

        private void SendTransposed(byte[] source, int start, int count, int stride)
        {
            PixelLink link = _link;
            if (link.PageAddressing)
            {
                SendTransposedByPage(source, start, count, stride);
                return;
            }

            link.AddressWindow(FirstColumn + (_top << 3), (_bottom - _top) << 3, _left >> 3, count >> 3);
            for (int x = 0; x < count; x += 8)
            {
                for (int at = start + x, end = _bottom * stride; at < end; at += stride)
                {
                    link.PutTransposed(source, at);
                }
            }

            link.Send();
        }

        private void SendTransposedByPage(byte[] source, int start, int count, int stride)
        {
            // The canvas's last page may be a part of one.
            int first = _top << 3;
            int end = _bottom << 3 < _canvas.RowCount ? _bottom << 3 : _canvas.RowCount;
            for (int x = 0; x < count; x += 8)
            {
                for (int column = 0, at = start + x; first + column < end; column += 8, at += stride)
                {
                    PixelLink.Transpose(source, at, _run, column);
                }

                _display.PutRun(FirstColumn + first, (_left + x) >> 3, _run, 0, end - first);
            }
        }

        private void SendBlank(int left, int right, int top, int bottom)
        {
            if (_link.PageAddressing)
            {
                Array.Clear(_run, 0, _run.Length);
                SendByPage(left, right - left, top, bottom, _run, 0, 0);
            }
            else if (left < right && top < bottom)
            {
                _link.AddressWindow(left, right - left, top, bottom - top);
                _link.SendData(null, 0, right - left, 0, bottom - top);
            }
        }
    }
}
