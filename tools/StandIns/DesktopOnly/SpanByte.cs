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

        public static implicit operator SpanByte(byte[] array) => new SpanByte(array, 0, array?.Length ?? 0);

        public byte[] ToArray()
        {
            byte[] copy = new byte[_length];
            Array.Copy(_array, _start, copy, 0, _length);
            return copy;
        }
    }
}
