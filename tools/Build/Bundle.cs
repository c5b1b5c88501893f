namespace nanoDisplays.Build;

/// <summary>A package without code, which brings all that a program for one family of boards can use.</summary>
internal sealed record Bundle(string Family)
{
    internal static IReadOnlyList<Bundle> All { get; } = [new("Esp32"), new("Stm32")];

    internal string Name => $"nanoDisplays.{Family}";

    // A reference to the file system stops deployment on a board whose firmware has none.
    internal IEnumerable<DeviceProject> Libraries => Repository.Libraries.Where(library =>
        library.Name is not ("nanoDisplays.Simulator" or "nanoDisplays.Files") && (!library.Name.StartsWith("nanoDisplays.Boards.", StringComparison.Ordinal) || library.Name == $"nanoDisplays.Boards.{Family}"));
}
