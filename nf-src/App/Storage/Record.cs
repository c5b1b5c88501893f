using System;
using System.Collections;

namespace nanoDisplays.Widgets
{
    // A set of stored values as bytes, in format 1 of docs/formats.md.
    internal sealed class Record
    {
        internal const int HeaderLength = 6;

        private const int Format = 1;
        private const int SequenceAt = 3;
        private const int ChecksumLength = 4;
        private const int NumberKind = 0;
        private const int TextKind = 1;

        internal readonly byte[] Bytes;

        // Where the next byte is read or written.
        private int _at;

        internal Record(byte[] bytes)
        {
            Bytes = bytes;
        }

        // One more in each save, going round after 255.
        internal int Sequence => Bytes[SequenceAt];

        // The length that the header gives, or -1 if there is no header.
        internal int Length
        {
            get
            {
                if (Bytes.Length < HeaderLength || Bytes[0] != 'n' || Bytes[1] != 'D' || Bytes[2] != Format)
                {
                    return -1;
                }

                return HeaderLength + Bytes[4] + (Bytes[5] << 8) + ChecksumLength;
            }
        }

        internal static int LengthOf(ArrayList values)
        {
            int length = HeaderLength + ChecksumLength;
            foreach (StoredValue value in values)
            {
                length += LengthOf(value.Id) + 1 + (value.Text == null ? 4 : LengthOf(value.Text));
            }

            return length;
        }

        internal static Record Of(ArrayList values, int sequence)
        {
            var record = new Record(new byte[LengthOf(values)]);
            int body = record.Bytes.Length - HeaderLength - ChecksumLength;
            if (body > ushort.MaxValue)
            {
                throw new InvalidOperationException("The settings take more than 64 KB.");
            }

            record.Put('n', 1);
            record.Put('D', 1);
            record.Put(Format, 1);
            record.Put(sequence, 1);
            record.Put(body, 2);
            foreach (StoredValue value in values)
            {
                record.Put(value);
            }

            record.Put(record.Checksum(record._at), ChecksumLength);
            return record;
        }

        // Null if the record is not whole.
        internal ArrayList ReadValues()
        {
            int end = Length - ChecksumLength;
            _at = end;
            if (end < 0 || Bytes.Length < Length || Take(ChecksumLength) != Checksum(end))
            {
                return null;
            }

            var values = new ArrayList();
            _at = HeaderLength;
            while (_at < end)
            {
                StoredValue value = TakeValue(end);
                if (value == null)
                {
                    return null;
                }

                values.Add(value);
            }

            return values;
        }

        private static int LengthOf(string text) => 2 + (2 * text.ToCharArray().Length);

        // The CRC-32 of zip files.
        private int Checksum(int count)
        {
            uint crc = uint.MaxValue;
            for (int i = 0; i < count; i++)
            {
                crc ^= Bytes[i];
                for (int bit = 0; bit < 8; bit++)
                {
                    crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xEDB88320;
                }
            }

            return (int)~crc;
        }

        private void Put(StoredValue value)
        {
            Put(value.Id);
            if (value.Text == null)
            {
                Put(NumberKind, 1);
                Put(value.Number, 4);
            }
            else
            {
                Put(TextKind, 1);
                Put(value.Text);
            }
        }

        private void Put(string text)
        {
            char[] chars = text.ToCharArray();
            Put(chars.Length, 2);
            foreach (char c in chars)
            {
                Put(c, 2);
            }
        }

        private void Put(int value, int length)
        {
            for (int i = 0; i < length; i++)
            {
                Bytes[_at++] = (byte)(value >> (8 * i));
            }
        }

        // These two give null for what runs past the end.
        private StoredValue TakeValue(int end)
        {
            var value = new StoredValue { Id = TakeText(end) };
            if (value.Id == null || _at == end)
            {
                return null;
            }

            int kind = Take(1);
            if (kind == NumberKind && _at + 4 <= end)
            {
                value.Number = Take(4);
                return value;
            }

            value.Text = kind == TextKind ? TakeText(end) : null;
            return value.Text == null ? null : value;
        }

        private string TakeText(int end)
        {
            int length = Take(2);
            if (_at + (2 * length) > end)
            {
                return null;
            }

            char[] chars = new char[length];
            for (int i = 0; i < length; i++)
            {
                chars[i] = (char)Take(2);
            }

            return length == 0 ? string.Empty : new string(chars);
        }

        private int Take(int length)
        {
            int value = 0;
            for (int i = 0; i < length; i++)
            {
                value |= Bytes[_at++] << (8 * i);
            }

            return value;
        }
    }
}
