namespace nanoDisplays.Build;

/// <summary>What packing for boards takes. Each part comes from its environment variable, or else from NuGet.</summary>
/// <param name="Processor">Null if there is none, and the packages are for the desktop only.</param>
/// <param name="Packages">Where the official device packages are.</param>
/// <param name="WhyMissing">Why a part is missing, if one is.</param>
internal sealed record BoardTools(MetadataProcessor? Processor, OfficialPackages Packages, string WhyMissing)
{
    internal static BoardTools None => new(null, OfficialPackages.Installed, "--desktop-only was given");

    /// <summary>Restores what is not given into <paramref name="restored"/>, from the feeds that apply to <paramref name="place"/>.</summary>
    internal static BoardTools Get(ExternalTool? command, OfficialPackages? given, OfficialPackages restored, string place)
    {
        if (command is null && restored.Restore([(MetadataProcessor.PackageId, MetadataProcessor.PackageVersion)], place) is string noProcessor)
        {
            return None with { WhyMissing = $"NF_MDP is not set, and the metadata processor could not be restored ({noProcessor})" };
        }

        MetadataProcessor processor = command is null ? MetadataProcessor.InPackage(restored) : MetadataProcessor.Of(command);
        if (given is not null)
        {
            return new(processor, given, $"it is not in {given.Folder} (NF_PACKAGES)");
        }

        // CoreLibrary has come with this program.
        string? failure = restored.Restore(Repository.Libraries.SelectMany(library => library.Packages).Where(package => package.Id != "nanoFramework.CoreLibrary"), place);
        return failure is null
            ? new(processor, restored, "its package does not hold it")
            : new(processor, OfficialPackages.Installed, $"it is not in {OfficialPackages.Installed.Folder} (NF_PACKAGES), and could not be restored ({failure})");
    }
}
