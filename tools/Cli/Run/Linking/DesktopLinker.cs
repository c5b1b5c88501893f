using Mono.Cecil;
using Mono.Cecil.Cil;

namespace nanoDisplays.Cli.Run.Linking;

/// <summary>An assembly ready to load, with its portable PDB or no bytes.</summary>
internal sealed record Linked(byte[] Image, byte[] Symbols);

/// <summary>Makes device code run on desktop .NET in simulated time: its threads, locks and clock become the scheduler's, and its loops take time.</summary>
internal static class DesktopLinker
{
    private static readonly Lazy<Linked[]> s_libraries = new(() => [.. Libraries.Files.Select(LinkLibrary)]);

    /// <summary>The program's assemblies, and then those of its packages and of the libraries, ready to load.</summary>
    internal static Linked[] Link(CompiledProgram program)
    {
        ModuleDefinition[] projects = [.. program.Projects.Select(image => Assemblies.Read(image, withSymbols: true))];
        var types = new TypeMap(program.Packages, projects);
        ModuleDefinition[] modules = [.. projects, .. types.Packages, .. types.StandIns];

        // Every call is looked at while all still have their names.
        Array.ForEach(modules, module => new CallRewriter(module, types, isStandIn: types.StandIns.Contains(module)).Rewrite());
        return [.. modules.Select(module => Write(module, types)), .. s_libraries.Value];
    }

    private static Linked LinkLibrary(string file)
    {
        using ModuleDefinition module = Assemblies.Read(File.ReadAllBytes(file));
        CallRewriter.ReportPins(module);
        DisplayHooks.Add(module);
        return Write(module, new TypeMap(new Dictionary<string, byte[]>(), []));
    }

    private static Linked Write(ModuleDefinition module, TypeMap types)
    {
        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method is { IsSynchronized: true, HasBody: true }))
        {
            SynchronizedMethods.LockThroughScheduler(method);
        }

        types.Redirect(module);
        using var symbols = new MemoryStream();
        byte[] image = Assemblies.Write(module, module.HasSymbols ? new WriterParameters { SymbolWriterProvider = new PortablePdbWriterProvider(), SymbolStream = symbols } : new WriterParameters());
        return new Linked(image, symbols.ToArray());
    }
}
