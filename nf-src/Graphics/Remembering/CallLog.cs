using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // Remembers the calls since a Clear, so that the next frame can skip those that it repeats. Clear leaves their pixels on the
    // canvas, waiting: each is either repeated in its turn, or erased before anything is drawn over it, read or sent.
    //
    // That is exact because a call waits only if it can be erased alone: all that lies under it is solid, and can be put back,
    // and what lies over it goes with it. Clear erases the other calls at once. Masks have a bit for each call.
    //
    // A flush on another thread erases too. It takes the lock, and does nothing while a call is being drawn.
    internal sealed class CallLog
    {
        // As many as fit a kilobyte. Further calls count as part of the last.
        private const int Capacity = 25;

        // Whether the pixels of the call's forerunner are still there, and that one's arguments. The call either draws
        // within their box and over all that differs, or calls Cut.
        internal bool Amends;
        internal long Previous;
        internal string PreviousText;

        internal bool IsDrawing;

        private readonly Raster _raster;
        private readonly CallBoxes _boxes = new CallBoxes(Capacity);
        private readonly long[] _kinds = new long[Capacity];
        private readonly short[] _xs = new short[Capacity];
        private readonly short[] _ys = new short[Capacity];
        private readonly long[] _details = new long[Capacity];
        private readonly object[] _texts = new object[Capacity];
        private readonly int[] _results = new int[Capacity];

        // The calls whose pixels are on the canvas, the solid ones, and those drawn in this frame.
        private int _shown;
        private int _solid;
        private int _fresh;

        // How many calls this frame has made, how many the last one made, and how many have differed.
        private int _next;
        private int _lastCount;
        private int _misses;

        private bool _closed;

        internal CallLog(Raster raster)
        {
            _raster = raster;
        }

        // What the call returned that has just been repeated.
        internal int Result => _results[_next - 1];

        // For Clear. Erasing a call costs about half of drawing it, so a frame that changes much starts from a dark canvas.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void BeginFrame()
        {
            Raster raster = _raster;
            int count = _next;
            IsDrawing = _closed = false;
            if (raster.Log == null || raster.IsClipped || 2 * _misses > count || _shown >> count != 0 || (_fresh != 0 && !EraseEntangled()))
            {
                Wipe();
            }

            _lastCount = count;
            _next = _misses = _fresh = 0;
            raster.Log = raster.IsClipped ? null : this;
        }

        // True if the call's pixels are there already. Otherwise the caller draws, and then calls End.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal bool Repeats(long kind, int x, int y, long detail, string text) => Recall(kind, x, y, detail, text) >= 0;

        // The same for the text grid, whose lock keeps a flush away already. Returns the call's result, or -1.
        // Strings are compared as objects: by content on nanoCLR, and on the desktop by identity, which only misses more.
        internal int Recall(long kind, int x, int y, long detail, string text)
        {
            // An element of a string[] that was never set is a null which crashes nanoCLR when it is compared as an object.
            if (text is null)
            {
                text = null;
            }

            int call = _next;
            if (((_shown >> call) & 1) == 0 || _kinds[call] != kind || _xs[call] != x || _ys[call] != y)
            {
                Record(call, kind, x, y, detail, text);
                return -1;
            }

            _next = call + 1;
            if (_details[call] == detail && _texts[call] == (object)text)
            {
                return _results[call];
            }

            Previous = _details[call];
            PreviousText = (string)_texts[call];
            _details[call] = detail;
            _texts[call] = text;
            IsDrawing = Amends = true;
            if ((kind & Call.Amendable) == 0)
            {
                Cut(0);
            }

            return -1;
        }

        // Recall's first test, for a text whose kind holds its place too. It changes nothing if it fails.
        // A status page is mostly such calls, and this takes half as long.
        internal int Recall(long kind, string text)
        {
            int call = _next;
            if (((_shown >> call) & 1) == 0 || _kinds[call] != kind || text is null || _texts[call] != (object)text)
            {
                return -1;
            }

            _next = call + 1;
            return _results[call];
        }

        // Erases the forerunner's pixels from a column on. What the call then draws is added to the rest.
        internal void Cut(int x)
        {
            int call = _next - 1;
            int bit = 1 << call;
            Amends = false;
            _fresh |= bit;
            _misses += x == 0 ? 1 : 0;
            if ((_solid & bit) != 0 && _shown >> call != 1)
            {
                Erase(_boxes.Meeting(call, _shown & (-bit << 1)));
            }

            _boxes.Erase(call, x, _shown & _solid & (bit - 1), _raster);
        }

        // Comes before pixels change. Drawing that is no call's cannot be remembered.
        internal void Claim(int left, int top, int right, int bottom)
        {
            if (!IsDrawing)
            {
                Abandon();
            }
            else if (!Amends && _shown >> _next != 0)
            {
                Erase(_boxes.Meeting(left, top, right, bottom, _shown & (-1 << _next)));
            }
        }

        // Comes after they have. The box around several pieces may take in calls that none of them met.
        internal void Extend(int left, int top, int right, int bottom)
        {
            if (!Amends && _boxes.Extend(_next - 1, left, top, right, bottom) && _shown >> _next != 0)
            {
                Erase(_boxes.Meeting(_next - 1, _shown & (-1 << _next)));
            }
        }

        // A call with a negative result is not remembered.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void End(int result)
        {
            if (IsDrawing)
            {
                if (result < 0)
                {
                    Forget();
                }

                _results[_next - 1] = result;
                IsDrawing = false;
            }
        }

        // The call being drawn will neither be repeated nor amended.
        internal void Forget()
        {
            if (IsDrawing)
            {
                int call = _next - 1;
                _kinds[call] = Call.Unknown;
                _solid &= ~(1 << call);
                _fresh |= 1 << call;
            }
        }

        // Makes the pixels what the calls so far have drawn, for whoever reads them.
        internal void Settle()
        {
            if (_shown >> _next != 0)
            {
                EraseWaiting();
            }
        }

        // For a flush. What is drawn after it, without a Clear, is no frame and is not remembered.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Close()
        {
            _closed = !IsDrawing;
            if (_shown >> _next != 0)
            {
                EraseWaiting();
            }
        }

        // For drawing that is not worth remembering. The next Clear darkens everything.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Abandon()
        {
            Settle();
            _raster.Log = null;
        }

        // For a call with no forerunner on the canvas.
        private void Record(int call, long kind, int x, int y, long detail, string text)
        {
            Amends = false;
            if (_closed)
            {
                _raster.Log = null;
                return;
            }

            IsDrawing = true;
            if (call == Capacity)
            {
                Forget();
                return;
            }

            int bit = 1 << call;
            kind = kind >= 0 && x == (short)x && y == (short)y ? kind : Call.Unknown;
            bool samePlace = _kinds[call] == kind && _xs[call] == x && _ys[call] == y;
            bool couldHaveWaited = samePlace && ((kind & Call.Amendable) != 0 || (_details[call] == detail && _texts[call] == (object)text));
            if (kind == Call.Unknown || (call < _lastCount && !couldHaveWaited))
            {
                _misses++;
            }

            if (call == 0 && !samePlace && _shown != 0)
            {
                // Another screen, most likely.
                Wipe();
            }
            else if ((_shown & bit) != 0)
            {
                Erase(bit);
            }

            _next = call + 1;
            _kinds[call] = kind;
            _xs[call] = (short)x;
            _ys[call] = (short)y;
            _details[call] = detail;
            _texts[call] = text;
            _boxes.Empty(call);
            _shown |= bit;
            _fresh |= bit;
            _solid = kind == Call.Solid ? _solid | bit : _solid & ~bit;
        }

        private void Wipe()
        {
            _shown = 0;
            _raster.Wipe();
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void EraseWaiting()
        {
            if (IsDrawing)
            {
                return;
            }

            if (_next == 0)
            {
                Wipe();
            }

            Erase(_shown & (-1 << _next));
        }

        // Erases the calls that cannot wait. Only one drawn in this frame can have made it so. False if they are too many to bother.
        private bool EraseEntangled()
        {
            int stale = 0;
            int cost = _misses;
            for (int call = 0, fresh = _fresh & _shown; fresh != 0; call++, fresh >>= 1)
            {
                if ((fresh & 1) == 0)
                {
                    continue;
                }

                int under = _boxes.Meeting(call, _shown & ((1 << call) - 1));
                int fragile = under & ~_solid;
                if (((under & stale) | fragile) != 0 || _kinds[call] == Call.Unknown)
                {
                    cost += ((fragile & ~stale) != 0 ? 1 : 0) + (_kinds[call] != Call.Unknown ? 1 : 0);
                    stale |= fragile | (1 << call);
                }

                if (2 * cost > _next)
                {
                    return false;
                }
            }

            Erase(stale);
            return true;
        }

        private void Erase(int calls)
        {
            for (int call = 0; calls >> call != 0; call++)
            {
                int bit = 1 << call;
                if ((calls & bit) != 0)
                {
                    _shown &= ~bit;
                    calls |= (_solid & bit) != 0 ? _boxes.Meeting(call, _shown & -bit) : 0;
                    _boxes.Erase(call, 0, _shown & _solid & (bit - 1), _raster);
                }
            }
        }
    }
}
