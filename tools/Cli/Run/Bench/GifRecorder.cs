using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace nanoDisplays.Cli.Run;

/// <summary>Keeps each different picture with its time, and makes a looping GIF of them.</summary>
internal sealed class GifRecorder
{
    private const int MostFrames = 200;

    private readonly List<(long Time, ModulePicture Picture)> _frames = [];

    // Browsers slow a frame that is shorter than this.
    private long _shortest = 20_000;

    internal void Add(long time, ModulePicture picture)
    {
        if (_frames is [.., var last] && last.Picture with { Dots = picture.Dots } == picture && last.Picture.Dots.ToString() == picture.Dots.ToString())
        {
            return;
        }

        if (_frames.Count > 0 && (time - _frames[^1].Time < _shortest || _frames is [{ Picture.Dots.IsBlank: true }]))
        {
            _frames[^1] = (_frames[^1].Picture.Dots.IsBlank ? time : _frames[^1].Time, picture);
            return;
        }

        // A long run is thinned, so that it stays whole and within bounds.
        if (_frames.Count == MostFrames)
        {
            _shortest = Math.Max(2 * _shortest, 2 * time / MostFrames);
            Enumerable.Range(1, MostFrames / 2).ToList().ForEach(_frames.RemoveAt);
        }

        _frames.Add((time, picture));
    }

    internal byte[] ToGif(long end)
    {
        using Image<Rgba32> gif = Image.Load<Rgba32>(ModulePicture.ToPng(_frames[0].Picture));
        foreach ((_, ModulePicture picture) in _frames.Skip(1))
        {
            using Image<Rgba32> frame = Image.Load<Rgba32>(ModulePicture.ToPng(picture));
            gif.Frames.AddFrame(frame.Frames.RootFrame);
        }

        for (int i = 0; i < _frames.Count; i++)
        {
            long until = i + 1 < _frames.Count ? _frames[i + 1].Time : Math.Max(end, _frames[i].Time + 500_000);
            gif.Frames[i].Metadata.GetGifMetadata().FrameDelay = (int)Math.Clamp((until / 10_000) - (_frames[i].Time / 10_000), 2, ushort.MaxValue);
        }

        gif.Metadata.GetGifMetadata().RepeatCount = 0;
        using var bytes = new MemoryStream();
        gif.SaveAsGif(bytes, new GifEncoder { ColorTableMode = GifColorTableMode.Local, Quantizer = new OctreeQuantizer(new QuantizerOptions { Dither = null, MaxColors = 16 }) });
        return bytes.ToArray();
    }
}
