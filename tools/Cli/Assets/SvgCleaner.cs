using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;

namespace nanoDisplays.Cli.Assets;

/// <summary>Makes an SVG safe to draw: it refers to nothing outside itself, and is of a size that ends.</summary>
internal static partial class SvgCleaner
{
    private const int LongestText = 4 << 20;
    private const int Deepest = 64;
    private const int MostElements = 20_000;

    internal static XElement Clean(string text, List<string> warnings)
    {
        XElement root = Parse(text.Length <= LongestText ? text : throw new UserError($"the SVG is beyond the limit of {LongestText >> 20} MB; export it as a PNG"));
        if (root.Name.LocalName != "svg")
        {
            throw new UserError("this is XML, but not an SVG picture");
        }

        XElement[] outward = [.. root.Descendants().Where(element => Links(element).Any(link => !IsInside(element, link)))];
        root.Descendants().Where(element => element.Name.LocalName is "script" or "foreignObject").Concat(outward.Where(element => element.Name.LocalName != "a")).Remove();
        outward.SelectMany(element => element.Attributes()).Where(attribute => attribute.Name.LocalName == "href").Remove();
        bool removed = outward.Any(element => element.Name.LocalName != "a");
        string WithinFile(string value)
        {
            string kept = OutsideUrl().Replace(value.Contains('\\') ? value.Replace("\\", "") : value, "none");
            removed |= kept != value;
            return kept;
        }

        foreach (XElement element in root.DescendantsAndSelf().ToList())
        {
            element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).ToList().ForEach(attribute => attribute.Value = WithinFile(attribute.Value));
            if (element.Name.LocalName == "style")
            {
                element.Value = WithinFile(element.Value);
            }
        }

        warnings.AddRange(removed ? ["the SVG refers to other files or embeds other than PNG and JPEG, which were left out"] : []);
        warnings.AddRange(root.Descendants().Any(element => element.Name.LocalName == "text") ? ["text in an SVG depends on this machine's fonts; turn it into paths first"] : []);
        int budget = MostElements;
        Count(root, root.Descendants().Where(element => element.Attribute("id") is not null).ToLookup(element => element.Attribute("id")!.Value), 0, ref budget);
        return root;
    }

    private static XElement Parse(string text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, MaxCharactersFromEntities = 100_000, IgnoreProcessingInstructions = true, IgnoreComments = true };
        try
        {
            // Building a deep tree takes quadratic time, so the depth is checked first.
            using (var scan = XmlReader.Create(new StringReader(text.TrimStart()), settings))
            {
                while (scan.Read())
                {
                    _ = scan.Depth <= Deepest ? 0 : throw TooLarge();
                }
            }

            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), settings);
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new UserError($"the SVG is cut short or is not valid XML: {error.Message}");
        }
    }

    private static UserError TooLarge() => new($"the SVG is nested deeper than {Deepest}, or comes to more than {MostElements} elements with all that it reuses; simplify it, or export it as a PNG");

    private static IEnumerable<string> Links(XElement element) => element.Attributes().Where(attribute => attribute.Name.LocalName is "href" or "src").Select(attribute => attribute.Value.Trim());

    private static bool IsInside(XElement element, string link)
    {
        if (element.Name.LocalName != "image" || Embedded().Match(link) is not { Success: true } header)
        {
            return link.StartsWith('#') && element.Name.LocalName != "image";
        }

        byte[] bytes = new byte[link.Length];
        using SKData data = SKData.CreateCopy(bytes.AsSpan(0, Convert.TryFromBase64String(link[header.Length..], bytes, out int length) ? length : 0));
        using SKCodec? codec = SKCodec.Create(data);
        Shades.CheckSize(codec?.Info.Width ?? 1, codec?.Info.Height ?? 1);
        return codec is not null;
    }

    // What an element reuses counts as its children do.
    private static void Count(XElement element, ILookup<string, XElement> ids, int depth, ref int budget)
    {
        if (depth > Deepest || --budget < 0)
        {
            throw TooLarge();
        }

        IEnumerable<string> used = Links(element).Where(link => link.StartsWith('#') && element.Name.LocalName != "a").Select(link => link[1..])
            .Concat(element.Attributes().SelectMany(attribute => InsideUrl().Matches(attribute.Value)).Select(url => url.Groups[1].Value));
        foreach (XElement next in element.Elements().Concat(used.SelectMany(id => ids[id])))
        {
            Count(next, ids, depth + 1, ref budget);
        }
    }

    [GeneratedRegex(@"@import[^;]*;?|url\(\s*['""]?\s*[^#'""\s][^)]*\)?", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex OutsideUrl();

    [GeneratedRegex(@"url\(\s*['""]?#([^)'""\s]+)", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex InsideUrl();

    [GeneratedRegex(@"\Adata:image/(png|jpe?g);base64,")]
    private static partial Regex Embedded();
}
