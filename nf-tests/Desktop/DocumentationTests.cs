using System.Text.RegularExpressions;

namespace nanoDisplays.Tests;

public partial class DocumentationTests : Scratch
{
    private static readonly string[] s_pages = ["README.md", "CONTRIBUTING.md", "nuget/README.md", .. Directory.GetFiles(Repository.At("docs"), "*.md").Select(file => "docs/" + Path.GetFileName(file)).Order()];

    private static readonly Dictionary<string, string> s_carried = new()
    {
        ["board"] = "I2cBoard",
        ["oled"] = "Ssd1306",
        ["lcd"] = "Rw1063",
        ["display"] = "Ssd1306",
        ["canvas"] = "Canvas",
        ["app"] = "nanoDisplays.Widgets.App",
    };

    public static TheoryData<string> Pages => [.. s_pages];

    public static IEnumerable<object[]> Examples => s_pages.SelectMany(page => ExamplesOf(page).Select((_, i) => new object[] { page, i }));

    // An example is a desktop test if it has a [Fact]. Otherwise it is device code, which may go on with what an earlier example on its page has declared.
    [Theory]
    [MemberData(nameof(Examples))]
    public void EveryExampleCompiles(string page, int number)
    {
        string example = ExamplesOf(page)[number];
        if (example.Contains("[Fact]"))
        {
            Type test = Assert.Single(Compiled.ForDesktop(example).GetExportedTypes());
            test.GetMethods().Single(method => method.IsDefined(typeof(FactAttribute), false)).Invoke(Activator.CreateInstance(test), null);
            return;
        }

        if (example.Contains("static void Main"))
        {
            Assert.True(File.Exists(Compiled.ForDevice(Folder, example)));
            return;
        }

        if (example.StartsWith("public ", StringComparison.Ordinal))
        {
            // A whole class is one of those that the contract tests run.
            string tested = string.Concat(Directory.GetFiles(Repository.At("nf-tests/Extensions"), "*.cs").Select(File.ReadAllText));
            Assert.Contains(example, tested.Replace("\n    ", "\n"));
            return;
        }

        string earlier = string.Concat(ExamplesOf(page)[..number]);
        Assert.True(File.Exists(Compiled.ForDevice(Folder, $$"""
            {{string.Concat(Using().Matches(example))}}
            {{(example.Contains("using nanoDisplays;") ? "" : "using nanoDisplays;")}}
            public abstract class Example
            {
                {{string.Concat(s_carried.Where(name => Regex.IsMatch(earlier, $@"\w {name.Key} = ")).Select(name => $"public {name.Value} {name.Key};"))}}
                public void Run() { {{Using().Replace(example, "")}} }
            }
            """)));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsToAFile(string page) => Assert.All(
        Link().Matches(File.ReadAllText(Repository.At(page))),
        link => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.At(page)), link.Groups[1].Value)), link.Value));

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkToAHeadingFindsIt(string page) => Assert.All(HeadingLink().Matches(File.ReadAllText(Repository.At(page))), link =>
    {
        string target = link.Groups[1].Length == 0 ? Repository.At(page) : Path.Combine(Path.GetDirectoryName(Repository.At(page)), link.Groups[1].Value);
        Assert.Contains(link.Groups[2].Value, File.ReadLines(target).Where(line => line.StartsWith('#'))
            .Select(line => string.Concat(line.TrimStart('#', ' ').Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')).Replace(' ', '-').ToLowerInvariant()));
    });

    [Fact]
    public void TheIndexListsEveryPage() => Assert.All(
        s_pages.Where(page => page.StartsWith("docs/", StringComparison.Ordinal) && page != "docs/README.md"),
        page => Assert.Contains($"({Path.GetFileName(page)})", File.ReadAllText(Repository.At("docs/README.md"))));

    [Fact]
    public void ThePicturesAreCurrent()
    {
        Assert.Equal(0, DocPictures.Write(Folder));
        Assert.All(Directory.GetFiles(Repository.At("docs/images")), file =>
        {
            using SkiaSharp.SKBitmap kept = SkiaSharp.SKBitmap.Decode(file), made = SkiaSharp.SKBitmap.Decode(At($"docs/images/{Path.GetFileName(file)}"));

            // Smoothed corners may differ between platforms; the dots may not.
            Assert.True(kept.Pixels.Select(colour => colour.Green / 100).SequenceEqual(made.Pixels.Select(colour => colour.Green / 100)), file);
        });
    }

    private static string[] ExamplesOf(string page) => [.. Code().Matches(File.ReadAllText(Repository.At(page))).Select(match => match.Groups[1].Value)];

    [GeneratedRegex(@"\]\((?!http)([^)#]*)#([^)]+)\)")]
    private static partial Regex HeadingLink();

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"^using [\w.]+;\n", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(@"(?:\]\(|src="")(?!http)([^)#""]+)")]
    private static partial Regex Link();
}
