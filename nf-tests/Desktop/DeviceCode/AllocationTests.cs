namespace nanoDisplays.Tests;

public class AllocationTests : Scratch
{
    [Fact]
    public void NothingAllocatesAfterConstruction()
    {
        using var check = new IlCheck(Repository.Libraries.Where(library => library.Name != "nanoDisplays.Simulator").Select(library => Compiled.Files[library.Name]));

        // Every public instance member, apart from those that set a board, pages or keys up or tear a bus down.
        var roots = check.Methods
            .Where(method => method is { IsPublic: true, IsConstructor: false, DeclaringType.IsPublic: true, Name: not "Dispose" } && (!method.IsStatic || method.DeclaringType.Name == "CanvasTransforms")
                && !method.DeclaringType.Name.EndsWith("Board", StringComparison.Ordinal) && method.DeclaringType.Name != "Tca9548a" && method.Name is not ("Keep" or "AddButton" or "AddKnob" or "AddSource" or "SetEntries" or "GetEntries" or "set_TextValue") && !method.IsAddOn && !method.IsRemoveOn)
            .Where(method => method.DeclaringType.Name is not ("At24C32" or "SettingsFile" or "SettingsStore"))
            .Where(method => method.DeclaringType.Name != "App" || method.Name is "RunOnce" or "Post" or "Wake" or "ShowMessage" or "ShowProgress" or "CloseDialog" or "set_Page")

            // An App reaches these through delegates, which the check cannot follow.
            .Concat(check.Methods.Where(method => method.Module.Assembly.Name.Name == "nanoDisplays.App" && method.Name is "Tick" or "Follow" or "Sample"))
            .ToList();
        Assert.Superset(new HashSet<string> { "Canvas.DrawText", "Display.Flush", "TextSurface.Write", "Chart.Add", "TextConsole.Write" }, roots.Select(IlCheck.NameOf).ToHashSet());

        // Those that docs/performance.md names.
        Assert.Empty(check.Allocations(roots, "I2cDisplayBus.Write", "I2cDisplayBus.WriteFramed", "SpiDisplayBus.Write", "SpiDisplayBus.WriteFramed", "TextDecoder.CopyLong", "CharacterMap.LoadDots", "QrData.WithBothHalves", "SharedDeviceBus.Aim", "DisplayPower.Retake", "ShiftRegisterBus.Output", "GpioLcdBus.Open", "GpioLcdBus.Darken", "InputPins.Retake", "TextEditor.Finish",
            "App.OpenMessage", "App.OpenProgress", "SettingsKeeper.BeginSave", "KeptSettings.NoteChange", "Inbox.Grow"));
    }

    [Fact]
    public void NoProjectUsesWhatNanoClrGetsWrong()
    {
        using var check = new IlCheck(Repository.Projects.Select(project => Compiled.Files[project.Name]));
        Assert.Empty(check.Traps());
    }

    [Fact]
    public void NoLibraryLoadsDataAtStartUp()
    {
        using var check = new IlCheck(Repository.Libraries.Select(library => Compiled.Files[library.Name]));
        Assert.Equal(["I2cBoard", "I2cDisplayBus", "PinTable", "ResetLine", "SharedDeviceBus"], check.Methods.Where(method => method.Name == ".cctor").Select(method => method.DeclaringType.Name).Order());
    }

    [Theory]
    [InlineData("_o = new object();", "newobj")]
    [InlineData("_o = new byte[n];", "newarr")]
    [InlineData("_o = n;", "box")]
    [InlineData("_o = \"text\";", "ldstr")]
    [InlineData("if (n > 9) { System.TimeSpan t = default; _o = t.Ticks > 0 ? null : this; }", "struct local")]
    [InlineData("_o = n.ToString();", "calls Int32.ToString")]
    [InlineData("Deep();", "B.Deep: newarr")]
    [InlineData("if (n < 0) { throw new System.Exception(\"n is \" + (n < -9 ? \"tiny\" : n.ToString())); }", null)]
    public void TheCheckFindsEachKindOfAllocation(string body, string expected)
    {
        using var check = new IlCheck(Compiled.ForDevice(Folder, $$"""
            public class A { public object _o; public void Draw(int n) { {{body}} } protected virtual void Deep() { } }
            public class B : A { protected override void Deep() => _o = new int[1]; }
            """));
        List<string> found = check.Allocations(check.Methods.Where(method => method.Name == "Draw"));
        Assert.True(expected is null ? found.Count == 0 : found.Exists(line => line.Contains(expected, StringComparison.Ordinal)), string.Join('\n', found));
    }

    [Theory]
    [InlineData("public T Same<T>(T value) => value;", "generics")]
    [InlineData("public object Grid() => new int[2, 2];", "multi-dimensional")]
    [InlineData("public byte[] One => new byte[] { 1, MANY }; public byte[] Two => new byte[] { 2, MANY };", "64 KB")]
    public void TheCheckFindsEachTrap(string member, string expected)
    {
        using var check = new IlCheck(Compiled.ForDevice(Folder, $"public class A {{ {member.Replace("MANY", string.Concat(Enumerable.Repeat("7,", 33_000)))} }}"));
        Assert.Contains(expected, Assert.Single(check.Traps()));
    }
}
