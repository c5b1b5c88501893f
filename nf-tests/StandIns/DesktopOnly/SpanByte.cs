namespace System
{
    public readonly struct SpanByte
    {
        private readonly byte[] _array;
        private readonly int _start;
        private readonly int _length;

        public SpanByte(byte[] array, int start, int length)
        {
            _array = array;
            _start = start;
            _length = length;
        }

        public SpanByte(byte[] array)
            : this(array, 0, array?.Length ?? 0)
        {
        }

        public static SpanByte Empty => default;

        public int Length => _length;

        public bool IsEmpty => _length == 0;

        public byte this[int index]
        {
            get => _array[At(index)];
            set => _array[At(index)] = value;
        }

        public static implicit operator SpanByte(byte[] array) => new SpanByte(array);

        public SpanByte Slice(int start) => Slice(start, _length - start);

        public SpanByte Slice(int start, int length) =>
            start >= 0 && length >= 0 && start + length <= _length ? new SpanByte(_array, _start + start, length) : throw new ArgumentOutOfRangeException(nameof(start));

        public void CopyTo(SpanByte destination) => Array.Copy(_array, _start, destination._array, destination.Slice(0, _length)._start, _length);

        public byte[] ToArray()
        {
            byte[] copy = new byte[_length];
            Array.Copy(_array, _start, copy, 0, _length);
            return copy;
        }

        private int At(int index) => index >= 0 && index < _length ? _start + index : throw new ArgumentOutOfRangeException(nameof(index));
    }
}
