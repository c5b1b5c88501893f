using System;

namespace nanoDisplays.Widgets
{
    // The codewords of ISO/IEC 18004 for a text: byte mode, error correction level L, versions 1 to 9.
    // A lit display is not scuffed, so the lowest level gives the largest modules.
    internal sealed class QrData
    {
        internal const int LastVersion = 9;

        // The mode, the length and the terminator.
        private const int Overhead = 2;

        // For each version, the codewords of data and, per block, of error correction. From version 6 there are two equal blocks.
        private readonly byte[] _dataCounts = { 0, 19, 34, 55, 80, 108, 136, 156, 194, 232 };
        private readonly byte[] _checkCounts = { 0, 7, 10, 15, 20, 26, 18, 20, 24, 30 };

        private readonly byte[] _data;
        private readonly byte[] _checks = new byte[60];
        private readonly byte[] _divisor = new byte[30];

        // Powers of 2 in the field, twice over so that two logarithms can be added, and their inverse.
        private readonly byte[] _powers = new byte[510];
        private readonly byte[] _logarithms = new byte[256];
        private int _length;
        private int _version;
        private int _divisorLength;

        internal QrData(int lastVersion)
        {
            _data = new byte[_dataCounts[lastVersion]];
            for (int i = 0, value = 1; i < 255; i++, value = (value << 1) ^ ((value >> 7) * 0x11D))
            {
                _powers[i] = _powers[i + 255] = (byte)value;
                _logarithms[value] = (byte)i;
            }
        }

        internal int Capacity => _data.Length - Overhead;

        private int Blocks => _version < 6 ? 1 : 2;

        // Returns the smallest version that holds the text.
        internal int Encode(string text)
        {
            _length = 0;
            char[] whole = null;
            for (int i = 0, end = text.Length; i < end && _length <= Capacity; i++)
            {
                int c = text[i];
                if (c >> 10 == 0xD800 >> 10 && ++i < end)
                {
                    whole ??= WithBothHalves(text);
                    c = 0x10000 + ((c & 0x3FF) << 10) + (whole[i] & 0x3FF);
                }

                PutUtf8(c);
            }

            if (_length > Capacity)
            {
                throw new ArgumentException("The text is longer than the " + Capacity + " bytes that this QR code holds. Shorten it, or give the code more pixels.");
            }

            for (_version = 1; _dataCounts[_version] - Overhead < _length;)
            {
                _version++;
            }

            Frame();
            for (int block = Blocks - 1; block >= 0; block--)
            {
                AddChecks(block);
            }

            return _version;
        }

        // The blocks take turns, first with their data and then with their checks. What is left of the code is zeros.
        internal int Codeword(int index)
        {
            int data = _dataCounts[_version];
            int blocks = Blocks;
            if (index < data)
            {
                return _data[(index % blocks * (data / blocks)) + (index / blocks)];
            }

            index -= data;
            return index / blocks < _checkCounts[_version] ? _checks[(index % blocks * _checkCounts[_version]) + (index / blocks)] : 0;
        }

        // nanoCLR's indexer cannot read the second half of a surrogate pair, so a text with an emoji is copied.
        private static char[] WithBothHalves(string text) => text.ToCharArray();

        private void PutUtf8(int c)
        {
            int following = c switch { < 0x80 => 0, < 0x800 => 1, < 0x10000 => 2, _ => 3 };
            for (int i = following; i >= 0; i--)
            {
                int lead = following == 0 ? 0 : 0xFF80 >> following;
                if (++_length < _data.Length)
                {
                    _data[_length] = (byte)(i == following ? lead | (c >> (6 * i)) : 0x80 | ((c >> (6 * i)) & 0x3F));
                }
            }
        }

        // Puts the four bits of the mode and the length before the bytes, and the terminator and padding after them.
        private void Frame()
        {
            _data[0] = (byte)_length;
            _data[_length + 1] = 0;
            for (int i = _length + 1; i >= 0; i--)
            {
                _data[i] = (byte)(((i == 0 ? 4 : _data[i - 1]) << 4) | (_data[i] >> 4));
            }

            for (int i = _length + Overhead; i < _dataCounts[_version]; i++)
            {
                _data[i] = (byte)(((i - _length) & 1) == 0 ? 0xEC : 0x11);
            }
        }

        // The logarithms of the coefficients of the product of (x - 2^i), from the second highest. None of them is zero.
        private void MakeDivisor(int count)
        {
            byte[] divisor = _divisor;
            byte[] powers = _powers;
            byte[] logarithms = _logarithms;
            for (int degree = 0; degree < count; degree++)
            {
                for (int i = degree; i >= 0; i--)
                {
                    int product = powers[(i == 0 ? 0 : divisor[i - 1]) + degree];
                    divisor[i] = logarithms[i == degree ? product : powers[divisor[i]] ^ product];
                }
            }

            _divisorLength = count;
        }

        // Reed-Solomon: the remainder of the block after division by the divisor.
        private void AddChecks(int block)
        {
            byte[] checks = _checks;
            byte[] divisor = _divisor;
            byte[] powers = _powers;
            int count = _checkCounts[_version];
            int length = _dataCounts[_version] / Blocks;
            if (count != _divisorLength)
            {
                MakeDivisor(count);
            }

            // The second block is worked out in the first's place, and so comes before it.
            Array.Copy(checks, 0, checks, count, count);
            Array.Clear(checks, 0, count);
            for (int at = block * length; at < (block + 1) * length; at++)
            {
                int factor = _data[at] ^ checks[0];
                Array.Copy(checks, 1, checks, 0, count - 1);
                checks[count - 1] = 0;
                for (int i = factor == 0 ? count : 0, logarithm = _logarithms[factor]; i < count; i++)
                {
                    checks[i] = (byte)(checks[i] ^ powers[divisor[i] + logarithm]);
                }
            }
        }
    }
}
