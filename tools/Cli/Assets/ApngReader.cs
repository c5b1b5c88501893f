using System.Buffers.Binary;
using System.Text;
using SkiaSharp;

namespace nanoDisplays.Cli.Assets;

/// <summary>Splits an animated PNG into plain ones, which Skia can read, and lays them over each other.</summary>
internal sealed class ApngReader
{
    private const int ControlLength = 26;

    private static readonly uint[] s_crcTable = [.. Enumerable.Range(0, 256).Select(value => Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320)))];

    private readonly List<(string Type, byte[] Data)> _shared = [];
    private readonly List<(byte[] Control, List<byte[]> Data)> _frames = [];
    private bool _complete;

    internal int FrameCount => _frames.Count;

    /// <summary>Null for any other picture.</summary>
    internal static ApngReader? Find(byte[] bytes)
    {
        var reader = new ApngReader();
        for (long at = 8; bytes[0] == 0x89 && at + 12 <= bytes.Length && at + 12 + (uint)Number(bytes, (int)at) <= bytes.Length; at += 12 + Number(bytes, (int)at))
        {
            reader.Take(Encoding.Latin1.GetString(bytes, (int)at + 4, 4), bytes.AsSpan((int)at + 8, Number(bytes, (int)at)));
        }

        return reader.FrameCount > 0 ? reader : null;
    }

    /// <summary>Each is valid until the next is asked for.</summary>
    internal IEnumerable<SKBitmap> Frames(int width, int height)
    {
        using var picture = new SKBitmap(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Premul));
        using var canvas = new SKCanvas(picture);
        using var replace = new SKPaint { BlendMode = SKBlendMode.Src };
        canvas.Clear();
        foreach ((byte[] control, List<byte[]> data) in _complete ? _frames : throw new UserError("the picture is cut short"))
        {
            (int across, int down, int left, int top) = (Number(control, 4), Number(control, 8), Number(control, 12), Number(control, 16));
            if (across < 1 || down < 1 || left < 0 || top < 0 || across > width - left || down > height - top)
            {
                throw new UserError("a frame lies outside the picture");
            }

            // The last two bytes say how the frame is taken away again, and whether it blends.
            using SKBitmap frame = Decode(control, data);
            using SKBitmap? before = control[24] == 2 ? picture.Copy() : null;
            Draw(canvas, frame, left, top, control[25] == 0 ? replace : null);
            yield return picture;
            if (before is not null)
            {
                Draw(canvas, before, 0, 0, replace);
            }
            else if (control[24] == 1)
            {
                picture.Erase(SKColors.Transparent, SKRectI.Create(left, top, across, down));
            }
        }
    }

    private static void Draw(SKCanvas canvas, SKBitmap bitmap, int left, int top, SKPaint? paint) => canvas.DrawBitmap(bitmap, left, top, SKSamplingOptions.Default, paint);

    private static int Number(byte[] bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    private static byte[] BigEndian(uint value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    internal static byte[] Chunk(string type, byte[] data)
    {
        byte[] body = [.. Encoding.Latin1.GetBytes(type), .. data];
        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(~body.Aggregate(~0u, (crc, value) => s_crcTable[(crc ^ value) & 0xFF] ^ (crc >> 8)))];
    }

    private void Take(string type, ReadOnlySpan<byte> data)
    {
        switch (type)
        {
            case "IHDR" when data.Length == 13:
            case "PLTE" or "tRNS" when data.Length <= 768 && _shared.Count < 3:
                _shared.Add((type, data.ToArray()));
                break;
            case "fcTL" when data.Length == ControlLength:
                _frames.Add((data.ToArray(), []));
                break;
            case "IDAT" or "fdAT" when _frames.Count > 0 && (type == "IDAT" || data.Length >= 4):
                _frames[^1].Data.Add(data[(type == "IDAT" ? 0 : 4)..].ToArray());
                break;
            case "IEND":
                _complete = true;
                break;
        }
    }

    private SKBitmap Decode(byte[] control, List<byte[]> data)
    {
        byte[] png =
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. _shared.Take(3).SelectMany(chunk => Chunk(chunk.Type, chunk.Type == "IHDR" ? [.. control[4..12], .. chunk.Data[8..]] : chunk.Data)),
            .. data.SelectMany(part => Chunk("IDAT", part)),
            .. Chunk("IEND", []),
        ];
        using SKData stream = SKData.CreateCopy(png);
        using SKCodec? codec = SKCodec.Create(stream);
        var frame = new SKBitmap(new SKImageInfo(Number(control, 4), Number(control, 8), SKColorType.Rgba8888, SKAlphaType.Premul));
        return codec?.GetPixels(frame.Info, frame.GetPixels()) == SKCodecResult.Success ? frame : throw new UserError("a frame's data is damaged");
    }
}
