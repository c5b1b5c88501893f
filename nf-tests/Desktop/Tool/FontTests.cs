using System.IO.Compression;

namespace nanoDisplays.Tests;

public class FontTests : Scratch
{
    internal const string Letters = """
        ###.....
        #.......
        ##......
        #....##.
        #.....#.
        .....#..

        """;

    private static string Bdf => File.ReadAllText(Fixture("small.bdf"));

    internal static string Draw(Font font, string text)
    {
        var rig = new Rig("gme12864");
        Canvas canvas = ((OledDisplay)rig.Display).Canvas;
        canvas.Font = font;
        int width = canvas.DrawText(0, 5, text);
        rig.Display.Flush();
        return new Picture(width, font.Height, (x, y) => rig.Glass.GetPixel(x, y + 5)).ToString();
    }

    [Theory]
    [InlineData("small.bdf")]
    [InlineData("small.h")]
    [InlineData("small-table.cs.txt")]
    [InlineData("small-switch.cs.txt")]
    [InlineData("small-hashtable.cs.txt")]
    [InlineData("small-u8g2.c")]
    [InlineData("small-thingpulse.h")]
    [InlineData("small.pcf")]
    [InlineData("small-lsb.pcf")]
    [InlineData("small.ttf")]
    [InlineData("small.otf")]
    public void EveryFormatDrawsTheSameLettersOnTheGlass(string file)
    {
        byte[] bytes = File.ReadAllBytes(Fixture(file));
        Assert.Equal(Letters, Draw(Convert(Save("font.dat", bytes), "--size", "8"), "FG"));
        Assert.Contains("cut.dat: ", Refusal("font", Save("cut.dat", bytes[..(bytes.Length * 3 / 4)]), "--size", "8"));
    }

    [Fact]
    public void ASampleTextCostsOnlyItsCharacters()
    {
        string glyphs = string.Concat(Enumerable.Range(0x4E00, 3000).Select(code => $"STARTCHAR c\nENCODING {code}\nDWIDTH 16 0\nBBX 16 1 0 0\nBITMAP\n{code:X4}\nENDCHAR\n"));
        string font = Save("han.bdf", Bdf.Replace("FONT_ASCENT 5", "FONT_ASCENT 15").Replace("ENDFONT", glyphs + "ENDFONT"));
        string sample = string.Concat(Enumerable.Range(0, 200).Select(i => (char)(0x4E00 + (i * 7))));
        Assert.Contains("--chars-file", Refusal("font", font));
        Assert.Contains("200 glyphs of 16x16, 7641 bytes", Tool("font", font, "--chars-file", Save("sample", sample + "\r\n" + sample)).Output);
        Assert.Equal(".#..###......###\n", Draw(Convert(font, "--chars", sample, "--trim"), "\u4E07"));
    }

    [Fact]
    public void LackingCharactersAreListedAndShowAsABox()
    {
        Assert.Contains("lacks 3 of the characters (none beyond U+FFFF can be used): U+0045 E, U+00E9 é, U+1F600", Tool("font", Fixture("small.bdf"), "--range", "69-0x46", "--chars", "é😀").Errors);
        Assert.Equal("###.\n#.#.\n#.#.\n#.#.\n###.\n....\n", Draw(Convert(Fixture("small.bdf"), "--range", "U+46"), "G"));
    }

    [Fact]
    public void ShapeOptionsChangeTheCells() =>
        Assert.Equal("###......\n#........\n##.......\n#....##..\n#.....#..\n.....#...\n.........\n.........\n", Draw(Convert(Fixture("small.bdf"), "--proportional", "--spacing", "1", "--pad"), "FG"));

    [Fact]
    public void InkThatOverhangsIsKept() =>
        Assert.Equal("....##....\n.....#....\n....#.....\n", string.Join('\n', Draw(Convert(Save("f", Bdf.Replace("BBX 2 3 1 -1", "BBX 2 3 -2 -4"))), "FG").Split('\n')[6..]));

    [Theory]
    [InlineData("ISO8859", "2", 0xB3, 'ł')]
    [InlineData("KOI8", "R", 0xF6, 'Ж')]
    [InlineData("microsoft", "cp1251", 0xC6, 'Ж')]
    [InlineData("IBM", "CP437", 0x82, 'é')]
    [InlineData("JISX0201.1976", "0", 0xB1, 'ｱ')]
    [InlineData("JISX0208.1983", "0", 0x2422, 'あ')]
    [InlineData("GB2312.1980", "0", 0x5650, '中')]
    [InlineData("KSC5601.1987", "0", 0x3021, '가')]
    public void OtherEncodingsAreMappedToUnicode(string registry, string encoding, int code, char expected) =>
        Assert.Equal(Letters, Draw(Convert(Save("f", Bdf.Replace("ISO10646", registry).Replace("\"1\"", $"\"{encoding}\"").Replace("ENCODING 71", $"ENCODING {code}"))), $"F{expected}"));

    [Theory]
    [InlineData("Latin1", 0xE9, 'é')]
    [InlineData("LATIN-2", 0xB3, 'ł')]
    [InlineData("ISO-8859-2", 0xB3, 'ł')]
    [InlineData("iso_8859-5", 0xB6, 'Ж')]
    [InlineData("cp1251", 0xC6, 'Ж')]
    [InlineData("Windows-1251", 0xC6, 'Ж')]
    [InlineData("koi8-r", 0xF6, 'Ж')]
    [InlineData("Unicode", 0x416, 'Ж')]
    public void AnEncodingIsKnownByEachUsualName(string name, int code, char expected) =>
        Assert.Equal(Letters, Draw(Convert(Save("f", Bdf.Replace("ENCODING 71", $"ENCODING {code}")), "--encoding", name), $"F{expected}"));

    [Fact]
    public void ASymbolFontKeepsItsCodes()
    {
        string symbols = Save("f", Bdf.Replace("ISO10646", "SunOLglyph"));
        Assert.Contains("each glyph keeps its code", Tool("font", symbols).Errors);
        Assert.Equal(Letters, Draw(Convert(symbols), "FG"));
    }

    [Fact]
    public void AFontMayEndAfterAGlyphButNotInsideOne()
    {
        Assert.Equal(Letters, Draw(Convert(Save("f", Bdf.Replace("ENDFONT", ""))), "FG"));
        Assert.Equal(Letters, Draw(Convert(Save("f", Bdf[Bdf.IndexOf("STARTCHAR", StringComparison.Ordinal)..])), "FG"));
        Assert.Contains("cut short", Refusal("font", Save("f", Bdf[..Bdf.LastIndexOf("80", StringComparison.Ordinal)])));
    }

    [Fact]
    public void ABitmapFontInAnOutlineFileNeedsNoSize() => Assert.Equal(Letters, Draw(Convert(Fixture("small.otb")), "FG"));

    [Fact]
    public void ACompressedFontIsUnpackedWithinTheLimit()
    {
        Assert.Equal(Letters, Draw(Convert(Gzip(File.ReadAllBytes(Fixture("small.pcf")))), "FG"));
        Assert.Contains("64 MB", Refusal("font", Gzip(new byte[65 << 20])));
    }

    [Fact]
    public void SurprisesAreNamedWithTheirCure()
    {
        string tall = Save("tall", Bdf.Replace("ENCODING 71", "ENCODING 9474").Replace("BBX 2 3 1 -1", "BBX 2 3 1 -12"));
        Assert.Matches(@"because of U\+2502.*--trim", Tool("font", tall).Errors);

        string overhang = Save("overhang", Bdf.Replace("BBX 2 3 1 -1", "BBX 2 3 3 -1"));
        Assert.Matches(@"U\+0047 G.*--fixed", Tool("font", overhang).Errors);
        Assert.Equal("###.....\n#.......\n##......\n#.....##\n#......#\n......#.\n", Draw(Convert(overhang, "--fixed"), "FG"));

        string tooHigh = Save("high", File.ReadAllText(Fixture("small.h")).Replace("0x46, 0x47", "0x46, 0x48"));
        Assert.Contains("gives 72 as its last character", Tool("font", tooHigh).Errors);
        Assert.Equal(Letters, Draw(Convert(tooHigh), "FG"));

        Assert.Contains("has its own Font,", Tool("font", Fixture("small.bdf"), "--class", "Font").Errors);
    }

    [Fact]
    public void WhatCannotBeKnownIsRefusedByName()
    {
        Assert.Contains("'Klingon'", Refusal("font", Fixture("small.bdf"), "--encoding", "Klingon"));
        Assert.Contains("beyond U+FFFF", Refusal("font", Save("f", Bdf.Replace("ENCODING 7", "ENCODING 12857"))));
        Assert.Contains("--size 16", Refusal("font", Fixture("small.ttf")));
        Assert.Contains("save it as UTF-8", Refusal("font", Fixture("small.bdf"), "--chars-file", Save("legacy", [0x46, 0xE9])));
        Assert.Contains("limit of 255", Refusal("font", Save("f", Bdf.Replace("BBX 3 5", "BBX 2000000000 2000000000"))));
        Assert.Contains("glyph's rows is 256", Refusal("font", Save("f", Bdf.Replace("E0\n", string.Concat(Enumerable.Repeat("E0\n", 999))))));
        Assert.Contains("not a BDF", Refusal("font", Fixture("flag.pbm")));
    }

    [Fact]
    public void TextFromTheFileStaysInItsComment() =>
        Assert.Equal(Letters, Draw(Convert(Save("f", Bdf.Replace("Part of", "*/ </summary>\u2028public class Evil {} \u0085#error no"))), "FG"));

    private string Gzip(byte[] bytes)
    {
        using var packed = new GZipStream(File.Create(At("font.gz")), CompressionLevel.Fastest);
        packed.Write(bytes);
        return At("font.gz");
    }

    private Font Convert(params string[] arguments) => Compiled.Asset<Font>(Folder, Written("--out", ["font", .. arguments]));
}
