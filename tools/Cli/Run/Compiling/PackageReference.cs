using Mono.Cecil;

namespace nanoDisplays.Cli.Run;

/// <summary>An assembly that a project refers to, and its file if the project has been restored.</summary>
internal sealed record PackageReference(string Name, string? File)
{
    /// <summary>Whether a program that uses it can run without the file.</summary>
    internal bool IsCarried => Name is Assemblies.Core or "nanoFramework.Runtime.Events" || Libraries.Contains(Name) || StandInPackages.Has(Name);

    /// <summary>What to compile against, or null where the tool's own copy serves.</summary>
    internal byte[]? Read() => File is null || Libraries.Contains(Name) ? null : UserError.In(File, () =>
    {
        try
        {
            byte[] image = InputFile.Read(File);
            using ModuleDefinition module = Assemblies.Read(image);
            Version version = module.Assembly.Name.Version;
            if (Name == Assemblies.Core)
            {
                return version.Major == 1 && version > Assemblies.CoreVersion ? image : null;
            }

            return module.AssemblyReferences.Any(reference => reference is { Name: Assemblies.Core, Version.Major: 1 })
                ? Assemblies.WithoutVersions(module)
                : throw new UserError("this is not an assembly for nanoFramework 1");
        }
        catch (BadImageFormatException)
        {
            throw new UserError("this is not a .NET assembly; restore the packages again");
        }
    });
}
