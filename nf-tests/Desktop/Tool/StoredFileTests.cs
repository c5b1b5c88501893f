namespace nanoDisplays.Tests;

/// <summary>What users stored with a release must open in every later one.</summary>
public class StoredFileTests : Scratch
{
    [Fact]
    public void AFixedFontOfFormat1Draws() => Assert.Equal(FontTests.Letters, FontTests.Draw(Stored<Font>("Fixed"), "FG"));

    [Fact]
    public void AProportionalFontOfFormat1Draws() =>
        Assert.Equal("###....\n#......\n##.....\n#...##.\n#....#.\n....#..\n", FontTests.Draw(Stored<Font>("Proportional"), "FG"));

    [Fact]
    public void ABitmapOfFormat1Draws() => Assert.Equal(ImageTests.Flag, Rig.Dots(Stored<Bitmap>("Flag")));

    [Fact]
    public void ASeriesOfFormat1Draws() => Assert.Equal("##.\n", Rig.Dots(Stored<Bitmap>("Growing", 1)));

    [Fact]
    public void ATraceOfFormat1Replays() => Assert.Equal("        \n Hi°    \n", Written("--text", "replay", Fixture("format-1/lcd.trace"), "--panel", "amc0802"));

    private T Stored<T>(string name, params object[] index) => Compiled.Asset<T>(Folder, File.ReadAllText(Fixture($"format-1/{name}.g.cs")), index);
}
