using System.Text;
using AnyAscii;
using nanoDisplays.Cli;
using nanoDisplays.Cli.Assets;

namespace nanoDisplays.Build;

/// <summary>Makes every .g.cs file in nf-src from the sources beside the font and icon packages.</summary>
internal static class ShippedFonts
{
    private const string Latin1 = "32-126,0xA0-0xFF,0x20AC";
    private const string Arrows = "0x2190-0x2193";

    private static readonly (string File, string Source, string Options)[] s_fonts =
    [
        ("Graphics/DefaultFont", "cell-6x8", $"--class DefaultFont --name Font --internal --range {Latin1},{Arrows},0x3A9,0x2026"),
        ("Fonts/Tiny", "fixed-4x6", $"--class Fonts --name Tiny --range {Latin1}"),
        ("Fonts/Proportional8", "cell-6x8", $"--class Fonts --name Proportional8 --proportional --range 32-126,0xA0-0x17F,0x20AC,{Arrows}"),
        ("Fonts/Square8", "cell-6x8", "--class Fonts --name Square8 --spacing 2 --range 32-126,0xB0"),
        ("Fonts/European10", "fixed-6x10", "--class Fonts --name European10"),
        ("Fonts/Large16", "fixed-9x15", $"--class Fonts --name Large16 --pad --range {Latin1}"),
        ("Fonts/Digits24", "digits-24", "--class Fonts --name Digits24 --trim"),
        ("MoreFonts/Text12", "fixed-6x12", "--class MoreFonts --name Text12"),
        ("MoreFonts/Bold12", "bold-12", "--class MoreFonts --name Bold12"),
        ("MoreFonts/Heading18", "heading-18", "--class MoreFonts --name Heading18"),
        ("MoreFonts/Digits20", "digits-20", "--class MoreFonts --name Digits20"),
        ("MoreFonts/Digits32", "digits-32", "--class MoreFonts --name Digits32"),
    ];

    // Characters, each followed by what an LCD shows when no slot is free, where dropping an accent does not give that.
    private static readonly Dictionary<int, char> s_plain = (
        "\\/ ~- ¡! ¢c £L ¤* ¥Y ¦| §S ¨\" ©c ªa «< ¬- ®R ¯- °o ±+ ²2 ³3 ´' µu ¶P ·. ¸, ¹1 ºo »> ¼? ½? ¾? ¿? ÆA ÐD ×x ØO ÞP ßs æa ðd ÷/ øo þp "
        + "ĐD đd ĦH ħh ıi ĲI ĳi ĸk ĿL ŀl ŁL łl ŉn ŊN ŋn ŒO œo ŦT ŧt ſs ẞS €E …. •* →> ←< ↑^ ↓v █# ▎| ▍| ▋| ▊# ▀^ ▄_ 〓=")
        .Split(' ').ToDictionary(pair => (int)pair[0], pair => pair[1]);

    internal static int Write(string root)
    {
        foreach ((string file, string source, string options) in s_fonts)
        {
            string[] arguments = ["font", SourceFile(source), "--out", Path.Combine(root, $"nf-src/{file}.g.cs"), .. options.Split(' ')];

            // These do belong in the library's own classes, so the warning about that is not shown.
            using var errors = new StringWriter();
            if (Cli.Program.Run(arguments, Console.Out, errors) != 0)
            {
                throw new UserError(errors.ToString());
            }
        }

        SourceFont cells = Source("cell-6x8");
        Picture Shape(int c) => cells.Glyphs[c]().Dots;
        int[] all = [.. cells.Glyphs.Keys.Where(c => c is not (0xA0 or 0xAD)).Order()];
        Dictionary<char, char> lookAlikes = FallbackTable.LookAlikes(Source("fixed-6x10"));
        int[] letters = [.. all.Where(c => s_plain.ContainsKey(c) || (c is > 0x7F and < 0x250 && Plain(c) != c) || (c is >= 0x386 and < 0x500 && !lookAlikes.ContainsKey((char)c)))];
        WriteLetters(root, letters, Shape);
        WriteTable(root, "Simulator/GlyphShapes", "nanoDisplays.Simulator", all, all.SelectMany(c => Shape(c).ToLcdRows()));
        Save(root, "Core/FallbackTable", "nanoDisplays", "Unicode data, AnyAscii and fixed-6x10.bdf", FallbackTable.Members(Source("fixed-6x10")));
        Save(root, "Icons/IconTable", "nanoDisplays", "icons.txt", new CodeFile("nanoDisplays", "IconTable", "Data", true).Property("byte[]", "Each icon at both sizes", CodeFile.Bytes(IconBytes())));
        return 0;
    }

    // The layout that nf-src/CharacterLcd/CharacterMap.cs reads. The Latin letters lie in their own order, and need no keys.
    private static void WriteLetters(string root, int[] letters, Func<int, Picture> shape)
    {
        byte[] Entry(int c) =>
        [
            .. BitConverter.GetBytes(shape(c).ToLcdRows().Select((row, y) => (long)row << (5 * y)).Sum())[..5],
            (byte)(c is >= 0x386 and < 0x500 ? Transliterate(c) : Plain(c)),
        ];
        int[] latin = [.. Enumerable.Range(0xA1, 0x180 - 0xA1)];
        int[] keyed = [.. letters.Except(latin)];
        IEnumerable<byte> entries = latin.Select(c => c == 0xAD ? '-' : c).Concat(keyed).SelectMany(Entry);
        string transliteration = FallbackTable.Constant("Transliteration", Enumerable.Range(0x386, 0x492 - 0x386).Select(Transliterate)) + "\n";

        // An entry is read as a long, so two bytes follow the last.
        WriteTable(root, "CharacterLcd/LetterTable", "nanoDisplays", keyed, [.. entries, 0, 0], transliteration);
    }

    // In the order of the enum, whose values are for ever.
    private static IEnumerable<byte> IconBytes()
    {
        string[] lines = File.ReadAllLines(Repository.At("nf-src/Icons/icons.txt"));
        byte[] Pages(int first, int left, int size) => new Picture(size, size, (x, y) => lines[first + y][left + x] == '#').ToPages();
        return Enum.GetNames<Icon>().Select(name => Array.IndexOf(lines, name) + 1).SelectMany(first => Pages(first, 0, 16).Concat(Pages(first, 17, 8)));
    }

    private static string SourceFile(string name) => Directory.GetFiles(Repository.At("nf-src"), $"{name}.bdf", SearchOption.AllDirectories).Single();

    private static SourceFont Source(string name) => BdfReader.Read(File.ReadAllText(SourceFile(name)), null, []);

    // A cell holds one letter, so where the usual transliteration has two, ISO 9's without its accent is taken.
    private static char Transliterate(int c) => "ЦХЮЯЄЇЁЙΧцхюяєїёйχ".IndexOf((char)c) is >= 0 and int at ? "CHUAEIEJHchuaeiejh"[at] : ($"{(char)c}".Transliterate() + "?")[0];

    private static char Plain(int c) => s_plain.GetValueOrDefault(c, char.ConvertFromUtf32(c).Normalize(NormalizationForm.FormD)[0]);

    private static void WriteTable(string root, string file, string space, IEnumerable<int> characters, IEnumerable<byte> entries, string more = "")
    {
        var code = new CodeFile(space, Path.GetFileName(file), "Data", isInternal: true);
        string keys = string.Concat(characters.Select(c => c is '\\' or '"' ? $"\\{(char)c}" : $"{(char)c}"));
        string members = more + $"        internal const string Characters = \"{keys}\";\n\n" + code.Property("byte[]", "An entry per character", CodeFile.Bytes(entries));
        Save(root, file, space, "cell-6x8.bdf, which is in the public domain", members);
    }

    private static void Save(string root, string file, string space, string sources, string members)
    {
        var code = new CodeFile(space, Path.GetFileName(file), "Data", isInternal: true);
        var files = new OutputFiles();
        files.Add(Path.Combine(root, $"nf-src/{file}.g.cs"), () => code.Text($"Generated by the fonts command of tools/Build from {sources}.", "", members));
        files.Write();
    }
}
