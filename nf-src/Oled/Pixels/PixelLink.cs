using System;

namespace nanoDisplays
{
    // Packs commands and RAM data into as few writes as the bus allows, and addresses windows of RAM.
    internal sealed class PixelLink
    {
        // Five such writes carry a frame, as five of 255 bytes would, and each holds whole 8x8 blocks. The first byte is the transport's.
        private const int BufferLength = 1 + 208;
        private const int LongestCommand = 8;

        internal readonly bool PageAddressing;

        private readonly Display _display;
        private readonly DisplayBus _bus;
        private readonly byte[] _buffer = new byte[BufferLength];
        private int _length;
        private bool _holdsData;

        // The controller's pointer wraps to the start of a filled window, so the same one needs no new address.
        private int _window = -1;

        internal PixelLink(Display display, bool pageAddressing)
        {
            _display = display;
            _bus = display.Bus;
            PageAddressing = pageAddressing;
        }

        // The parser keeps its state between writes, and may still await the arguments of a command that was cut short.
        internal void Resynchronize(int noOperation)
        {
            _length = 0;
            _window = -1;
            Begin(LongestCommand - 1);
            while (_length < LongestCommand)
            {
                _buffer[_length++] = (byte)noOperation;
            }

            Send();
        }

        internal void ForgetWindow() => _window = -1;

        // Makes room for a whole command, so that none is split between writes.
        internal void Begin(int length)
        {
            if (_length + length > _bus.WriteLimit || _length + length > BufferLength)
            {
                Send();
            }

            if (_length == 0)
            {
                _holdsData = false;
                _length = 1;
            }
        }

        internal void Put(int command)
        {
            Begin(1);
            _buffer[_length++] = (byte)command;
        }

        internal void Put(int command, int argument)
        {
            Begin(2);
            Put(command);
            Put(argument);
        }

        internal void AddressPage(int column, int page)
        {
            Send();
            _buffer[1] = (byte)(Command.SetPageStart | page);
            _buffer[2] = (byte)(Command.SetHigherColumn | (column >> 4));
            _buffer[3] = (byte)(Command.SetLowerColumn | (column & 15));
            _display.SendFramed(false, _buffer, 3);
        }

        internal void AddressWindow(int column, int count, int page, int pages)
        {
            if (_length != 0)
            {
                Send();
            }

            int window = (column << 18) | (count << 10) | (page << 5) | pages;
            if (window != _window)
            {
                byte[] buffer = _buffer;
                _window = window;
                buffer[1] = Command.SetColumnAddress;
                buffer[2] = (byte)column;
                buffer[3] = (byte)(column + count - 1);
                buffer[4] = Command.SetPageAddress;
                buffer[5] = (byte)page;
                buffer[6] = (byte)(page + pages - 1);
                _display.SendFramed(false, buffer, 6);
            }
        }

        // Sends rows of count bytes that lie stride apart, as one stream. A null source gives zeros.
        internal void SendData(byte[] source, int offset, int count, int stride, int rows)
        {
            byte[] buffer = _buffer;
            int limit = _bus.WriteLimit;
            if (limit > BufferLength)
            {
                limit = BufferLength;
            }

            int length = 1;
            int done = 0;
            while (true)
            {
                int part = count - done;
                if (length + part > limit)
                {
                    part = limit - length;
                }

                if (source == null)
                {
                    Array.Clear(buffer, length, part);
                }
                else
                {
                    Array.Copy(source, offset + done, buffer, length, part);
                }

                length += part;
                done += part;
                if (done < count)
                {
                    _display.SendFramed(true, buffer, length - 1);
                    length = 1;
                }
                else if (--rows > 0)
                {
                    done = 0;
                    offset += stride;
                }
                else
                {
                    _display.SendFramed(true, buffer, length - 1);
                    return;
                }
            }
        }

        internal void PutTransposed(byte[] source, int offset)
        {
            Begin(8);
            _holdsData = true;
            Transpose(source, offset, _buffer, _length);
            _length += 8;
        }

        internal void Send()
        {
            if (_length != 0)
            {
                _display.SendFramed(_holdsData, _buffer, _length - 1);
                _length = 0;
            }
        }

        // Copies an 8x8 block with rows and columns exchanged: three rounds swap 1x1, 2x2 and 4x4 squares across the diagonal.
        internal static void Transpose(byte[] source, int offset, byte[] target, int at)
        {
            long bytes = BitConverter.ToInt64(source, offset);
            long swap = (bytes ^ (bytes >> 7)) & 0x00AA00AA00AA00AA;
            bytes ^= swap ^ (swap << 7);
            swap = (bytes ^ (bytes >> 14)) & 0x0000CCCC0000CCCC;
            bytes ^= swap ^ (swap << 14);
            swap = (bytes ^ (bytes >> 28)) & 0x00000000F0F0F0F0;
            bytes ^= swap ^ (swap << 28);
            target[at] = (byte)bytes;
            target[at + 1] = (byte)(bytes >> 8);
            target[at + 2] = (byte)(bytes >> 16);
            target[at + 3] = (byte)(bytes >> 24);
            target[at + 4] = (byte)(bytes >> 32);
            target[at + 5] = (byte)(bytes >> 40);
            target[at + 6] = (byte)(bytes >> 48);
            target[at + 7] = (byte)(bytes >> 56);
        }
    }
}
