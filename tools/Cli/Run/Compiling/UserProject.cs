using System.Xml;
using System.Xml.Linq;

namespace nanoDisplays.Cli.Run;

/// <summary>What to compile: one C# file, or an .nfproj with the assemblies and the user's own projects that it refers to.</summary>
internal sealed record UserProject(string Path, string[] Sources, PackageReference[] Packages, string[] Symbols, UserProject[] Projects)
{
    private const int DeepestReference = 16;

    internal bool IsLoneFile => Sources is [string only] && only == Path;

    internal IEnumerable<string> Files => Sources.Append(Path).Concat(Projects.SelectMany(project => project.Files)).Distinct();

    internal static UserProject Load(string path, int depth = 0)
    {
        path = System.IO.Path.GetFullPath(path);
        return System.IO.Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CS" => new UserProject(path, [path], [], [], []),
            ".NFPROJ" when depth < DeepestReference => Read(path, depth),
            ".NFPROJ" => throw new UserError($"{path}: the projects refer to each other in a circle"),
            _ => throw new UserError($"{path}: give a .cs file or an .nfproj project"),
        };
    }

    private static UserProject Read(string path, int depth)
    {
        XElement project = Xml(path);
        IEnumerable<XElement> All(string name) => project.Descendants().Where(element => element.Name.LocalName == name);
        string[] shared = [.. All("Import").Select(import => $"{import.Attribute("Project")?.Value}").Where(file => file.EndsWith(".projitems", StringComparison.OrdinalIgnoreCase))];
        return new UserProject(
            path,
            [.. Items(path, "Compile").Concat(shared.SelectMany(file => Expand(path, file)).SelectMany(file => Items(file, "Compile"))).Distinct()],
            [.. All("Reference").Select(reference => Package(path, reference))],
            [.. All("DefineConstants").SelectMany(constants => constants.Value.Split(';', StringSplitOptions.TrimEntries)).Where(symbol => symbol != "" && !symbol.Contains('$'))],
            [.. Items(path, "ProjectReference").Where(file => !Libraries.Contains(System.IO.Path.GetFileNameWithoutExtension(file))).Select(file => Load(file, depth + 1))]);
    }

    private static PackageReference Package(string project, XElement reference)
    {
        string hint = reference.Elements().FirstOrDefault(element => element.Name.LocalName == "HintPath")?.Value.Replace("$(SolutionDir)", "../") ?? "";
        string? file = hint.Contains("$(") ? null : Expand(project, hint).FirstOrDefault(File.Exists);
        return new PackageReference($"{reference.Attribute("Include")?.Value}".Split(',')[0].Trim(), file);
    }

    private static XElement Xml(string path) => UserError.In(path, () =>
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(TextFile.Decode(InputFile.Read(path)).TrimStart()));
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new UserError($"the project is not valid XML: {error.Message}");
        }
    });

    private static IEnumerable<string> Items(string project, string kind) =>
        Xml(project).Descendants().Where(element => element.Name.LocalName == kind)
            .SelectMany(item => Expand(project, item.Attribute("Include")?.Value).Except(Expand(project, item.Attribute("Exclude")?.Value)));

    // Paths are written for Windows, and may have escapes and wildcards.
    private static IEnumerable<string> Expand(string project, string? list)
    {
        string folder = System.IO.Path.GetDirectoryName(project)!;
        foreach (string entry in (list ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            string relative = Uri.UnescapeDataString(entry.Replace("$(MSBuildThisFileDirectory)", "").Replace("$(ProjectDir)", "")).Replace('\\', '/');
            int wildcard = relative.IndexOf('*');
            string root = System.IO.Path.GetFullPath(wildcard < 0 ? relative : "./" + relative[..(relative.LastIndexOf('/', wildcard) + 1)], folder);
            if (relative.Contains("$("))
            {
                throw new UserError($"{project}: the path {TextFile.Quote(entry)} uses an MSBuild property; write it out");
            }

            if (wildcard < 0)
            {
                yield return root;
            }
            else if (Directory.Exists(root))
            {
                var matcher = new Microsoft.Extensions.FileSystemGlobbing.Matcher();
                matcher.AddInclude(relative[(relative.LastIndexOf('/', wildcard) + 1)..]).AddExclude("bin/**").AddExclude("obj/**");
                foreach (string file in Microsoft.Extensions.FileSystemGlobbing.MatcherExtensions.GetResultsInFullPath(matcher, root).Order(StringComparer.Ordinal))
                {
                    yield return file;
                }
            }
        }
    }
}
