// Signatures only: desktop .NET's types run.
namespace System.Text
{
    public sealed class StringBuilder
    {
        public extern StringBuilder();
        public extern StringBuilder(int capacity);
        public extern StringBuilder(string value);
        public extern StringBuilder(int capacity, int maxCapacity);
        public extern StringBuilder(string value, int capacity);
        public extern StringBuilder(string value, int startIndex, int length, int capacity);
        public extern StringBuilder Append(bool value);
        public extern StringBuilder Append(char value);
        public extern StringBuilder Append(char[] value);
        public extern StringBuilder Append(string value);
        public extern StringBuilder Append(object value);
        public extern StringBuilder Append(byte value);
        public extern StringBuilder Append(sbyte value);
        public extern StringBuilder Append(short value);
        public extern StringBuilder Append(ushort value);
        public extern StringBuilder Append(int value);
        public extern StringBuilder Append(uint value);
        public extern StringBuilder Append(long value);
        public extern StringBuilder Append(ulong value);
        public extern StringBuilder Append(float value);
        public extern StringBuilder Append(double value);
        public extern StringBuilder Append(char value, int repeatCount);
        public extern StringBuilder Append(char[] value, int startIndex, int charCount);
        public extern StringBuilder Append(string value, int startIndex, int count);
        public extern StringBuilder AppendLine();
        public extern StringBuilder AppendLine(string str);
        public extern StringBuilder Clear();
        public extern StringBuilder Insert(int index, string value, int count);
        public extern StringBuilder Insert(int index, char[] value, int startIndex, int charCount);
        public extern StringBuilder Remove(int startIndex, int length);
        public extern StringBuilder Replace(char oldChar, char newChar);
        public extern StringBuilder Replace(char oldChar, char newChar, int startIndex, int count);
        public extern StringBuilder Replace(string oldValue, string newValue);
        public extern StringBuilder Replace(string oldValue, string newValue, int startIndex, int count);
        public extern string ToString(int startIndex, int length);
        public extern int MaxCapacity { get; }
        public extern int Capacity { get; set; }
        public extern int Length { get; set; }
        [Runtime.CompilerServices.IndexerName("Chars")]
        public extern char this[int index] { get; set; }
    }

    public abstract class Encoding
    {
        public static extern Encoding UTF8 { get; }
        public virtual extern byte[] GetBytes(string s);
        public virtual extern int GetBytes(string s, int charIndex, int charCount, byte[] bytes, int byteIndex);
        public virtual extern char[] GetChars(byte[] bytes);
        public virtual extern char[] GetChars(byte[] bytes, int byteIndex, int byteCount);
        public virtual extern string GetString(byte[] bytes, int index, int count);
        public virtual extern Decoder GetDecoder();
    }

    public class UTF8Encoding : Encoding
    {
    }

    public abstract class Decoder
    {
        public abstract void Convert(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex, int charCount, bool flush, out int bytesUsed, out int charsUsed, out bool completed);
    }
}
