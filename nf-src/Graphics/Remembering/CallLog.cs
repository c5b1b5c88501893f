using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // Remembers the calls since a Clear, so that the next frame can skip those that it repeats. Clear leaves their pixels on the
    // canvas, waiting: each is either repeated in its turn, or erased before anything is drawn over it, read or sent.
    // docs/architecture.md works through a frame. Masks have a bit for each call.
    //
    // A flush on another thread erases too, under the lock, and only between calls.
    internal sealed class CallLog
    {
        // As many as fit a kilobyte. Further calls count as part of the last.
        private const int Capacity = 25;

        // A kind that no call has.
        private const long Forgotten = -1;

        // After Skip or Amend: what the last frame's call returned. After Amend: its detail too.
        internal int Result;
        internal long PreviousDetail;

        private readonly Raster _raster;
        private readonly Footprints _footprints;
        private readonly long[] _kinds = new long[Capacity];
        private readonly short[] _xs = new short[Capacity];
        private readonly short[] _ys = new short[Capacity];
        private readonly long[] _details = new long[Capacity];
        private readonly object[] _texts = new object[Capacity];
        private readonly int[] _results = new int[Capacity];
        private LogState _state;

        // How many calls this frame has made, and how many the last one made. Those from _next on that are shown are waiting.
        private int _next;
        private int _lastCount;

        // The calls of this frame that could not use the pixels of the last one's.
        private int _missed;

        internal CallLog(Raster raster)
        {
            _raster = raster;
            _footprints = new Footprints(raster, Capacity);
        }

        internal bool IsInCall => _state == LogState.InCall;

        // For Clear.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void BeginFrame()
        {
            // A call that never ended may have left anything.
            if (_raster.Log == null || _state == LogState.InCall || _raster.IsClipped)
            {
                Wipe();
                _raster.Log = _raster.IsClipped ? null : this;
            }
            else if (_footprints.Fresh != 0)
            {
                EraseWhatCannotWait();
            }

            _state = LogState.BetweenCalls;
            _lastCount = _next;
            _next = _missed = 0;
        }

        // A painter's one question, once it has checked its arguments: nothing may throw between this and End.
        // Texts are compared as objects: by content on nanoCLR, and on the desktop by identity, which only misses more.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal Answer Begin(long kind, int x, int y, long detail, string text)
        {
            // An element of a string[] that was never set is a null which crashes nanoCLR when it is compared as an object.
            if (text is null)
            {
                text = null;
            }

            int call = _next;
            if (((_footprints.Shown >> call) & 1) == 0 || _kinds[call] != kind || _xs[call] != x || _ys[call] != y)
            {
                Record(kind, x, y, detail, text);
                return Answer.Draw;
            }

            _next = call + 1;
            Result = _results[call];
            if (_texts[call] != (object)text)
            {
                _texts[call] = text;
            }
            else if (_details[call] == detail)
            {
                return Answer.Skip;
            }

            PreviousDetail = _details[call];
            _details[call] = detail;
            _state = LogState.InCall;
            if ((kind & Call.Amendable) != 0)
            {
                // What is drawn within the same box is no concern of the log's.
                _raster.Log = null;
                return Answer.Amend;
            }

            EraseFrom(0);
            return Answer.Draw;
        }

        // The same for text on the grid, whose kind holds its place and whose caller's lock keeps a flush away.
        // A status page is mostly such calls, and skipping one takes half as long here.
        internal Answer Begin(long kind, string text)
        {
            int call = _next;
            if (((_footprints.Shown >> call) & 1) == 0 || _kinds[call] != kind || text is null || _texts[call] != (object)text)
            {
                return Begin(kind, 0, 0, 0, text);
            }

            _next = call + 1;
            Result = _results[call];
            return Answer.Skip;
        }

        // Turns amending into drawing: erases the last frame's call from a column on. What is then drawn is added to the rest.
        internal void EraseFrom(int x)
        {
            _raster.Log = this;
            _footprints.Cut(_next - 1, x);
            if (x == 0)
            {
                _missed |= 1 << (_next - 1);
            }
        }

        // The call under way is to be neither repeated nor amended.
        internal void Forget()
        {
            if (IsInCall)
            {
                _kinds[_next - 1] = Forgotten;
                _footprints.Reopen(_next - 1);
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void End(int result)
        {
            if (_state == LogState.InCall)
            {
                _results[_next - 1] = result;
                _state = LogState.BetweenCalls;
                _raster.Log = this;
            }
        }

        // Comes before pixels change. Drawing that is no call's cannot be remembered.
        internal void Claim(int left, int top, int right, int bottom)
        {
            if (_state != LogState.InCall)
            {
                Abandon();
            }
            else if (_footprints.Shown >> _next != 0)
            {
                _footprints.MakeRoom(_next, left, top, right, bottom);
            }
        }

        // Comes after they have.
        internal void Extend(int left, int top, int right, int bottom) => _footprints.Extend(_next - 1, left, top, right, bottom);

        // Makes the pixels what the calls so far have drawn, for whoever reads them.
        internal void Settle()
        {
            if (_footprints.Shown >> _next != 0)
            {
                EraseWaiting();
            }
        }

        // For a flush.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void EndFrame()
        {
            if (_state == LogState.BetweenCalls)
            {
                _state = LogState.Flushed;
                if (_footprints.Shown >> _next != 0)
                {
                    EraseWaiting();
                }
            }
        }

        // For drawing that is not worth remembering. The next Clear darkens everything.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Abandon()
        {
            Settle();
            _raster.Log = null;
        }

        // For a call that finds nothing of its own on the canvas.
        private void Record(long kind, int x, int y, long detail, string text)
        {
            if (_state == LogState.Flushed)
            {
                _raster.Log = null;
                return;
            }

            _state = LogState.InCall;
            int call = _next;
            if (call == Capacity)
            {
                Forget();
                return;
            }

            // After a wipe every call is drawn, and this finds out whether the next frame would be worth keeping.
            bool alike = _kinds[call] == kind && _xs[call] == x && _ys[call] == y;
            bool wouldHaveServed = alike && ((kind & Call.Amendable) != 0 || (_details[call] == detail && _texts[call] == (object)text));
            if (kind == Call.Unknown || (call < _lastCount && !wouldHaveServed))
            {
                _missed |= 1 << call;
            }

            // A frame that begins with another call is most likely another screen.
            if (call == 0 && !alike && kind != Call.Unknown && _footprints.Shown != 0)
            {
                Wipe();
            }

            _footprints.Open(call, kind == Call.Solid);
            _next = call + 1;
            _kinds[call] = kind;
            _xs[call] = (short)x;
            _ys[call] = (short)y;
            _details[call] = detail;
            _texts[call] = text;
            if (kind == Call.Unknown || x != (short)x || y != (short)y)
            {
                Forget();
            }
        }

        // Skipping a call saves about as much time as erasing one takes. So if most must go, a dark canvas is the quicker start.
        private void EraseWhatCannotWait()
        {
            if (AreMost(_missed))
            {
                Wipe();
                return;
            }

            int entangled = _footprints.TakeEntangled();
            if (AreMost(_missed | entangled))
            {
                Wipe();
                return;
            }

            _footprints.Erase(entangled);
        }

        private bool AreMost(int calls)
        {
            int count = 0;
            for (; calls != 0; calls &= calls - 1)
            {
                count++;
            }

            return 2 * count > _next;
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void EraseWaiting()
        {
            if (IsInCall)
            {
                return;
            }

            if (_next == 0)
            {
                Wipe();
            }

            _footprints.Erase(_footprints.Shown & (-1 << _next));
        }

        private void Wipe()
        {
            _footprints.Shown = _footprints.Fresh = 0;
            _raster.Wipe();
        }
    }
}
