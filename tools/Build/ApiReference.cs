using System.Text;
using System.Text.RegularExpressions;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Makes docs/api. DefaultDocumentation writes a folder for each package, and this joins them, since it knows nothing of the other packages' pages.</summary>
internal sealed partial class ApiReference
{
    private const string PackagePage = "Package.md";
    private const string Foreign = "https://learn.microsoft.com/en-us/dotnet/api/";

    private readonly string[] _packages;

    // Each type's file among the generated ones, without its ending or a delegate's parameters.
    private readonly Dictionary<string, string> _types;

    private ApiReference()
    {
        string generated = Repository.FreshFolder("api");
        ExternalTool.DotNet.Run(["build", Repository.At("tools/Cli"), $"-p:ApiFolder={generated}/pages", $"-p:ArtifactsPath={generated}/build", "-p:RunAnalyzers=false", "--disable-build-servers"]);
        _packages = [.. Directory.GetDirectories(Path.Combine(generated, "pages")).Order(StringComparer.Ordinal)];
        _types = _packages.SelectMany(PagesOf).ToDictionary(FullNameOf, file => file, StringComparer.OrdinalIgnoreCase);
    }

    private static string Folder => Repository.At("docs/api");

    internal static int Write()
    {
        Dictionary<string, string> pages = new ApiReference().Pages();
        Array.ForEach(Directory.CreateDirectory(Folder).GetFiles(), file => file.Delete());
        pages.ToList().ForEach(page => File.WriteAllText(Path.Combine(Folder, page.Key), page.Value));
        return 0;
    }

    internal static int Check()
    {
        Dictionary<string, string> kept = Directory.GetFiles(Folder).ToDictionary(file => Path.GetFileName(file), File.ReadAllText);
        Dictionary<string, string> made = new ApiReference().Pages();
        string[] stale = [.. kept.Keys.Union(made.Keys).Where(name => kept.GetValueOrDefault(name) != made.GetValueOrDefault(name))];
        return stale.Length == 0 ? 0 : throw new UserError($"docs/api is stale in {string.Join(", ", stale)}; run dotnet run --project tools/Build -- api");
    }

    private static IEnumerable<string> PagesOf(string package) => Directory.GetFiles(package).Where(file => Path.GetFileName(file) != PackagePage).OrderBy(NameOf, StringComparer.Ordinal);

    private static string FullNameOf(string file) => Path.GetFileNameWithoutExtension(file).Split('(')[0];

    private static string NameOf(string file) => FullNameOf(file).Split('.')[^1];

    private static string ShortNames(string text) => Namespace().Replace(text, "");

    private Dictionary<string, string> Pages()
    {
        var index = new StringBuilder("# API reference\n\nEvery public type, by its package. These pages are generated from the comments in the source. [The guides](../README.md) show how the parts work together.\n");
        Dictionary<string, string> pages = [];
        foreach (string package in _packages)
        {
            index.Append('\n').Append("## ").Append(Path.GetFileName(package)).Append("\n\n| Type | What it is |\n|---|---|\n");
            foreach (string file in PagesOf(package))
            {
                // After two lines of links come the heading, the summary and the rest.
                string[] parts = Tidy(string.Join('\n', File.ReadAllLines(file)[2..])).Trim().Split("\n\n", 3);
                string space = FullNameOf(file)[..FullNameOf(file).LastIndexOf('.')];
                pages.Add($"{NameOf(file)}.md", $"{parts[0][2..]}\n\nIn the namespace `{space}` and the package `{Path.GetFileName(package)}`. [All types](README.md)\n\n{parts[1]}\n\n{parts[2]}\n");
                index.Append("| [").Append(NameOf(file)).Append("](").Append(NameOf(file)).Append(".md) | ").Append(parts[1].Replace('\n', ' ')).Append(" |\n");
            }
        }

        pages.Add("README.md", index.ToString());
        return pages;
    }

    // Links lead to a type's page, and what would only repeat a signature goes.
    private string Tidy(string page)
    {
        page = Link().Replace(page, link => Relink(link.Groups["text"].Value, link.Groups["target"].Value));
        page = Anchor().Replace(ShortNames(Escape().Replace(page, "$1")), "");
        page = BareParameter().Replace(page, "");
        page = Heading().Replace(EmptySection().Replace(page, ""), heading => (heading.Groups[1].Length, heading.Groups[2].Value) switch
        {
            (2, string member) => $"\n### {member}",
            (3, string group) => $"\n## {group}\n",
            (_, string part) => $"\n**{part}**\n",
        });
        return BlankLines().Replace(page, "\n\n");
    }

    private string Relink(string text, string target)
    {
        string name = target.Replace(Foreign, "").Split('#', '(')[0];
        for (; name.Contains('.'); name = name[..name.LastIndexOf('.')])
        {
            if (_types.TryGetValue(name, out string? file))
            {
                return $"[{text}]({NameOf(file)}.md)";
            }
        }

        return text;
    }

    [GeneratedRegex(@"\[(?<text>(?:\\.|[^\]\\])*)\]\((?<target>[^ ]+) '(?:\\.|[^'\\])*'\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\b(nanoDisplays(\.Widgets|\.Simulator)?|System(\.Device\.\w+)?)\.(?=[A-Z])")]
    private static partial Regex Namespace();

    [GeneratedRegex(@"\\([.()\-+!{}\[\]])")]
    private static partial Regex Escape();

    [GeneratedRegex(@"<a name='[^']*'></a>\n\n")]
    private static partial Regex Anchor();

    // A parameter that is followed by another, or by a heading, has no comment.
    [GeneratedRegex(@"^`\w+` [A-Z\[][^\n ]*(\n\n(?=`\w+` [A-Z\[][^\n ]*$|#)|\n(?=#)|\z)", RegexOptions.Multiline)]
    private static partial Regex BareParameter();

    [GeneratedRegex(@"^#### (Parameters\n\n(?=#|\z)|(Returns|Property Value|Field Value|Event Type)\n[^\n ]*(\n+(?=#)|\z))", RegexOptions.Multiline)]
    private static partial Regex EmptySection();

    [GeneratedRegex(@"^(#{2,4}) (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"\n{3,}")]
    private static partial Regex BlankLines();
}
